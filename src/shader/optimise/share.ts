/** Computes equal expressions once. */
import { declare, local, read } from '../tree/build.ts';
import { isAtom, isSame, Settled, writtenIn } from '../tree/inspect.ts';
import type { Block, Expression, Routine, Statement, Variable } from '../tree/tree.ts';
import { eachPart, eachStatement, mapArgs, mapBlocks, somePart, withValue } from '../tree/walk.ts';
import { describe } from './describe.ts';
import { Numbering } from './numbering.ts';
import type { Context } from './simplify.ts';

/** Less is easier to read twice than under a made-up name, and any driver shares it. */
const WORTH_NAMING = 5;

/** Even a cheap call is hard to read twice in one line. */
function isRepeatedCall(part: Expression, { value }: Statement): boolean {
  let times = 0;
  if (value && part.kind === 'built-in')
    eachPart(value, (other) => void (isSame(other, part) && times++));
  return times > 1;
}

export function shareExpressions({ body, parameters }: Routine, context: Context): Block {
  const { summaries, changing, routines } = context;
  const numbering = new Numbering();
  const counts = new Map<number, number>();
  const count = (part: Expression): void => {
    if (isAtom(part)) return;
    const number = numbering.of(part);
    counts.set(number, (counts.get(number) ?? 0) + 1);
    if (counts.get(number) === 1) part.args.forEach(count);
  };
  const written = writtenIn(body);
  const mayChange = ({ variable, kind }: Expression): boolean =>
    variable
      ? written.has(variable) || changing.has(variable)
      : kind === 'call' && changing.size > 0;
  eachStatement(body, (statement) => {
    const { value } = statement;
    if (value) count(value);
    // What is made of equal values is equal too, whatever their names.
    const variable = statement.kind === 'declare' ? statement.variable : undefined;
    if (
      variable &&
      value?.isPure &&
      !isAtom(value) &&
      !written.has(variable) &&
      !somePart(value, mayChange)
    )
      numbering.equate(variable, value);
  });
  if (![...counts.values()].some((times) => times > 1)) return body;

  const settled = new Settled(body, changing);
  const isUnsteady = ({ variable, kind, name }: Expression): boolean =>
    variable
      ? !settled.has(variable)
      : kind === 'call' && [...changing].some((global) => summaries.of(name)?.reads.has(global));
  const isShareable = (part: Expression): boolean =>
    (counts.get(numbering.of(part)) ?? 0) > 1 && part.isPure && part.type.size > 0;
  const available = new Map<number, Variable>();

  const inBlock = (block: Block, own?: readonly Variable[]): Block => {
    const result: Statement[] = [];
    const added: number[] = [];
    const offer = (part: Expression, variable: Variable): void => {
      available.set(numbering.of(part), variable);
      added.push(numbering.of(part));
    };
    const visit = (old: Statement): void => {
      const holder = old.kind === 'declare' && settled.has(old.variable) ? old.variable : undefined;
      const fleeting = new Map<number, Variable>();
      const first = result.length;
      const share = (part: Expression, isCertain: boolean): Expression => {
        if (isAtom(part)) return part;
        const number = numbering.of(part);
        const known = available.get(number) ?? fleeting.get(number);
        if (known) return read(known);
        const mayBeSkipped = part.kind === 'select' || part.name === '&&' || part.name === '||';
        const inner = mapArgs(part, (arg) =>
          share(arg, isCertain && (!mayBeSkipped || arg === part.args[0])),
        );
        if (!isCertain || !isShareable(part)) return inner;
        const isSteady = !somePart(part, isUnsteady);
        if (holder && part === old.value && isSteady) offer(part, holder);
        else if (part !== old.value) {
          if (summaries.costOf(inner) < WORTH_NAMING && !isRepeatedCall(part, old)) return inner;
          const variable = local(describe(part, routines), part.type, { isTemporary: true });
          result.push(declare(variable, inner, old));
          if (isSteady) offer(part, variable);
          else fleeting.set(number, variable);
          return read(variable);
        }
        return inner;
      };
      const isOnce = old.value?.isPure && old.kind !== 'loop';
      const statement = isOnce ? withValue(old, share(old.value as Expression, true)) : old;
      const { comments } = old;
      const made = result[first];
      if (made) made.comments = comments;
      result.push(mapBlocks(made ? { ...statement, comments: undefined } : statement, inBlock));
    };
    settled.walk(block, visit, own);
    for (const number of added) available.delete(number);
    return result;
  };
  return inBlock(body, parameters);
}
