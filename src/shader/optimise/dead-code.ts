/** Drops the statements whose results nothing reads, in one walk from the end. */
import { rootOf } from '../tree/inspect.ts';
import type { Block, Expression, Statement, Variable } from '../tree/tree.ts';
import { eachPart } from '../tree/walk.ts';

/** Not `discard`: WebGL refuses to draw with a shader that writes no colour. */
const ENDINGS = new Set(['return', 'break', 'continue']);

/** `isNeeded` says whether something besides this block reads a variable. */
export function dropDeadCode(body: Block, isNeeded: (variable: Variable) => boolean): Block {
  const live = new Set<Variable>();
  const assigned = new Set<Variable>();
  const addRead = ({ variable }: Expression): void => void (variable && live.add(variable));
  const isLive = (variable: Variable): boolean => live.has(variable) || isNeeded(variable);

  const keep = (statement: Statement, declared: () => Set<Variable>): Statement | undefined => {
    const isPure = statement.value?.isPure ?? true;
    let kept = statement;
    if (statement.kind === 'declare') {
      if (isPure && !isLive(statement.variable) && !assigned.has(statement.variable)) return;
      if (isPure && !isLive(statement.variable)) kept = { ...statement, value: undefined };
      live.delete(statement.variable);
    } else if (statement.kind === 'assign') {
      const { target } = statement;
      const root = rootOf(target) as Variable;
      if (isPure && target.isPure && !isLive(root)) return undefined;
      assigned.add(root);
      // Deeper down, the code before may be reached by another way.
      if (target.variable && declared().has(root)) live.delete(root);
      else eachPart(target, addRead);
    } else if (statement.kind === 'if') {
      const [body, otherwise] = [sweep(statement.body), sweep(statement.otherwise)];
      if (isPure && body.length + otherwise.length === 0) return undefined;
      kept = { ...statement, body, otherwise };
    } else if (statement.kind === 'loop') {
      if (isPure && sweep(statement.body).length === 0 && !statement.step.some(changesLive)) return;
      eachPart(statement.value, addRead);
      let [step, body] = [statement.step, statement.body];
      for (let known = -1; known < live.size;) {
        known = live.size;
        [step, body] = [sweep(statement.step), sweep(statement.body)];
      }
      return { ...statement, body, step, start: sweep(statement.start) };
    } else if (statement.kind === 'evaluate' && isPure) return undefined;
    if (kept.value) eachPart(kept.value, addRead);
    return kept;
  };
  const changesLive = (step: Statement): boolean =>
    step.kind !== 'assign' || isLive(rootOf(step.target) as Variable);

  const sweep = (block: Block): Block => {
    let own: Set<Variable> | undefined;
    const declared = (): Set<Variable> =>
      (own ??= new Set(block.flatMap((part) => (part.kind === 'declare' ? part.variable : []))));
    const end = block.findIndex(({ kind }) => ENDINGS.has(kind));
    const result: Statement[] = [];
    for (let index = end < 0 ? block.length - 1 : end; index >= 0; index--) {
      const statement = keep(block[index] as Statement, declared);
      if (statement) result.push(statement);
    }
    return result.reverse();
  };
  return sweep(body);
}
