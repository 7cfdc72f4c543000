/** Writes out short loops. Each round's constants then fold, and there is no counter to test. */
import { roundsOf } from '../facts/summaries.ts';
import type { Summaries } from '../facts/summaries.ts';
import { constant } from '../tree/build.ts';
import type { Block, Statement } from '../tree/tree.ts';
import { INT } from '../tree/types.ts';
import { eachExpression, eachStatement, freshCopy, mapBlocks } from '../tree/walk.ts';

/** More would be hard to read, and slow to link: drivers copy every call. */
const MOST_STATEMENTS = 36;
const MOST_COST = 1000;
/** More rounds are faster as a loop, unless each is so cheap that counting them is much of the work. */
const [FEW_ROUNDS, CHEAP_ROUND] = [4, 30];

function statementsIn(block: Block): number {
  let count = 0;
  eachStatement(block, () => count++);
  return count;
}

export function unrollLoops(block: Block, summaries: Summaries): Block {
  const result = block.flatMap((old): Block => {
    const loop = mapBlocks(old, (inner) => unrollLoops(inner, summaries));
    const rounds = loop.kind === 'loop' ? roundsOf(loop) : undefined;
    if (loop.kind !== 'loop' || !rounds) return [loop];
    const { counter, values } = rounds;
    const cost = summaries.costOfBlock(loop.body);
    const isShort =
      (values.length <= FEW_ROUNDS || cost <= CHEAP_ROUND) &&
      values.length * statementsIn(loop.body) <= MOST_STATEMENTS &&
      values.length * cost <= MOST_COST;
    let counts = false;
    eachExpression(loop.body, ({ variable }) => (counts ||= variable === counter));
    if (!(isShort && counts) && values.length > 1) return [loop];
    return values.flatMap((value, round) =>
      freshCopy(loop.body, new Map([[counter, constant(INT, [value])]])).map(
        (statement, index): Statement => {
          const comments = [
            ...((index === 0 && loop.comments) || []),
            ...(statement.comments ?? []),
          ];
          return { ...statement, comments: round === 0 ? comments : undefined };
        },
      ),
    );
  });
  const isSame = result.length === block.length && result.every((part, at) => part === block[at]);
  return isSame ? block : result;
}
