/** Makes one statement of two where a person would have written one. */
import { isAtom, rootOf } from '../tree/inspect.ts';
import type { Block, Expression, Statement, Variable } from '../tree/tree.ts';
import { eachExpression, mapBlocks, replaceParts, withValue } from '../tree/walk.ts';
import { lengthOf } from './inline.ts';

const LONGEST_JOINED = 9;

function mentionsOf(statement: Statement, variable: Variable): number {
  let count = 0;
  eachExpression([statement], (part) => void (part.variable === variable && count++));
  return count;
}

const wholeWrittenBy = (statement: Statement | undefined): Variable | undefined =>
  statement?.kind === 'declare'
    ? statement.variable
    : statement?.kind === 'assign'
      ? statement.target.variable
      : undefined;

/** `x = a; x = f(x);` as `x = f(a);`, and `T x = a; return x;` as `return a;`. */
function joined(first: Statement, second: Statement, isLast: boolean): Statement | undefined {
  const variable = wholeWrittenBy(first);
  const { value } = first;
  if (variable?.storage !== 'local' || !value?.isPure || !second.value?.isPure) return undefined;
  if (isLast && first.kind === 'declare' && second.value.variable === variable) {
    const { origin, comments } = first;
    const merged = [
      ...(first.merged ?? []),
      ...(second.origin && second.origin !== origin ? [second.origin] : []),
    ];
    const isHandedOn =
      second.kind === 'return' || (second.kind === 'assign' && mentionsOf(second, variable) === 1);
    if (isHandedOn) return { ...withValue(second, value), origin, merged, comments };
  }
  const isNext = second.kind === 'assign' && second.target.variable === variable;
  if (
    !isNext ||
    first.note ||
    second.note ||
    first.origin !== second.origin ||
    mentionsOf(second, variable) !== 2
  )
    return;
  const both = replaceParts(second.value, (part) =>
    part.variable === variable ? value : undefined,
  );
  if (lengthOf(both) > LONGEST_JOINED && !isAtom(value)) return undefined;
  const comments = [...(first.comments ?? []), ...(second.comments ?? [])];
  return { ...withValue(first, both), comments };
}

export function joinStatements(block: Block): Block {
  const result: (Statement | undefined)[] = [];
  /** Declarations without a value, of which nothing has been heard since. */
  const waiting = new Map<Variable, number>();
  for (const old of block) {
    let statement = mapBlocks(old, joinStatements);
    const root = statement.kind === 'assign' ? rootOf(statement.target) : undefined;
    const at = root && wholeWrittenBy(statement) ? waiting.get(root) : undefined;
    if (root && at !== undefined && mentionsOf(statement, root) === 1) {
      const { origin, merged, comments, note } = statement;
      const value = statement.value as Expression;
      statement = { kind: 'declare', variable: root, value, origin, merged, comments, note };
      result[at] = undefined;
      waiting.delete(root);
    }
    if (waiting.size > 0)
      eachExpression([statement], ({ variable }) => variable && waiting.delete(variable));
    const last = result.at(-1);
    const both = last && joined(last, statement, old === block.at(-1));
    if (both) result.pop();
    result.push(both ?? statement);
    if (statement.kind === 'declare' && !statement.value && statement.variable.storage === 'local')
      waiting.set(statement.variable, result.length - 1);
  }
  return result.filter((statement) => statement !== undefined);
}
