/** Branches round costly work whose result a mask throws away, where it takes no derivative. */
import type { Summaries } from '../facts/summaries.ts';
import { assign, binary, float, read, unary } from '../tree/build.ts';
import { isAll, isSame, writtenBy, writtenIn } from '../tree/inspect.ts';
import type { Block, Expression, Statement, Variable } from '../tree/tree.ts';
import { FLOAT } from '../tree/types.ts';
import { eachExpression, eachPart, replaceParts, somePart } from '../tree/walk.ts';
import type { Triple } from './rule.ts';

const WORTH_SKIPPING = 100;
/** Each candidate looks back over the block. */
const LONGEST_BLOCK = 400;
/** Where a function takes its weight. */
const WEIGHTS: Record<string, number> = { mix: 2, mixColors: 2, composite: 3 };
const FLAT_AT_ZERO = ['step', 'smoothstep', 'smoothRamp'];

export interface Brancher {
  summaries: Summaries;
  simplify(expression: Expression): Expression;
}

/** A test, and a statement's value if it holds and if not. */
function choicesIn(
  value: Expression,
  isMask: (part: Expression) => boolean,
  brancher: Brancher,
): Triple[] {
  const choices: Triple[] = [];
  const given = (old: Expression, other: Expression): Expression =>
    brancher.simplify(replaceParts(value, (part) => (isSame(part, old) ? other : undefined)));
  const tryFactors = (weight: Expression): void => {
    if (weight.kind === 'binary' && weight.name === '*') weight.args.forEach(tryFactors);
    else if (weight.type === FLOAT && isMask(weight))
      choices.push([binary('!=', weight, float(0)), value, given(weight, float(0))]);
  };
  eachPart(value, (part) => {
    const [test, yes, no] = part.args as Triple;
    const weight = Object.hasOwn(WEIGHTS, part.name) && part.args[WEIGHTS[part.name] ?? 0];
    if (part.kind === 'select') choices.push([test, given(part, yes), given(part, no)]);
    else if (weight) tryFactors(weight);
  });
  return choices;
}

function countReads(block: Block, counts = new Map<Variable, number>(), by = 1): typeof counts {
  eachExpression(block, ({ variable }) => {
    if (variable) counts.set(variable, (counts.get(variable) ?? 0) + by);
  });
  return counts;
}

const asBlock = (...values: Expression[]): Block =>
  values.map((value) => ({ kind: 'evaluate', value }));

/** `tested` has the tests of the branches that this block is inside. */
export function branchRoundMasks(
  body: Block,
  brancher: Brancher,
  tested: readonly Expression[] = [],
): Block {
  const { summaries } = brancher;
  if (body.length > LONGEST_BLOCK || summaries.costOfBlock(body) < WORTH_SKIPPING) return body;
  const written = writtenIn(body);
  const values = new Map<Variable | undefined, Expression | undefined>();
  for (const each of body) if (each.kind === 'declare') values.set(each.variable, each.value);
  const isMask = (part: Expression): boolean => {
    const { kind, name, args } = values.get(part.variable) ?? part;
    if (kind === 'binary' && name === '*') return args.some(isMask);
    const isClipped = (name === 'clamp' || name === 'max') && isAll(args[1] as Expression, 0);
    return FLAT_AT_ZERO.includes(name) || isClipped;
  };
  const isMovable = (value: Expression): boolean =>
    value.isPure && !somePart(value, (part) => summaries.isDerivative(part));

  /** The declarations before `end` that only `arm` needs. `reads` counts the arm's reads too. */
  const ownedBy = (arm: Expression, end: number, reads: Map<Variable, number>): Block => {
    const own = countReads(asBlock(arm));
    const changedSince = new Set<Variable>();
    const owned: Statement[] = [];
    for (const statement of body.slice(0, end).toReversed()) {
      const { value } = statement;
      const variable = statement.kind === 'declare' ? statement.variable : undefined;
      const isOwn =
        variable?.storage === 'local' &&
        !written.has(variable) &&
        own.has(variable) &&
        own.get(variable) === reads.get(variable);
      const isStale = ({ variable: input, kind }: Expression): boolean =>
        input
          ? changedSince.has(input)
          : kind === 'call' && [...changedSince].some((each) => each.storage === 'global');
      if (isOwn && value && isMovable(value) && !somePart(value, isStale)) {
        owned.unshift(statement);
        countReads([statement], own);
      }
      for (const each of writtenBy(statement)) changedSince.add(each);
    }
    return owned;
  };

  for (let at = body.length - 1; at >= 0; at--) {
    const statement = body[at] as Statement;
    const { value, origin } = statement;
    if (statement.kind !== 'declare' && statement.kind !== 'assign') continue;
    const target = statement.kind === 'declare' ? read(statement.variable) : statement.target;
    if (!value || !isMovable(value) || !target.isPure || target.variable?.storage === 'global')
      continue;
    for (const [test, yes, no] of choicesIn(value, isMask, brancher)) {
      if (tested.some((outer) => isSame(outer, test))) continue;
      const reads = countReads(
        asBlock(test, yes, no),
        countReads(asBlock(value), countReads(body), -1),
      );
      const [ifSo, ifNot] = [ownedBy(yes, at, reads), ownedBy(no, at, reads)];
      const costs = [
        [...ifSo, ...asBlock(yes)],
        [...ifNot, ...asBlock(no)],
      ].map((arm) => summaries.costOfBlock(arm));
      // What both arms do is not saved, and nor is the mask.
      const shared = summaries.costOf(yes) + summaries.costOf(no) - summaries.costOf(value);
      const spent = Math.max(shared, 0) + (test.kind === 'binary' ? summaries.costOf(test) : 0);
      if (Math.max(...costs) - spent < WORTH_SKIPPING) continue;

      const moved = new Set([...ifSo, ...ifNot]);
      const arm = (owned: Block, result: Expression): Block =>
        owned.length === 0 && isSame(result, target)
          ? []
          : branchRoundMasks(
              [...owned, { ...assign(target, result, statement), merged: statement.merged }],
              brancher,
              [...tested, test],
            );
      const isDefault =
        statement.kind === 'declare' && ifNot.length === 0 && summaries.costOf(no) < 8;
      const [first, second] = [arm(ifSo, yes), isDefault ? [] : arm(ifNot, no)];
      const branch: Statement =
        first.length > 0
          ? { kind: 'if', value: test, body: first, otherwise: second, origin }
          : { kind: 'if', value: unary('!', test), body: second, otherwise: [], origin };
      const opening: Block =
        statement.kind === 'declare' ? [{ ...statement, value: isDefault ? no : undefined }] : [];
      const before = body.slice(0, at).filter((each) => !moved.has(each));
      // The new `if` is passed over, so the rest of the block is looked at once more.
      return branchRoundMasks(
        [...before, ...opening, branch, ...body.slice(at + 1)],
        brancher,
        tested,
      );
    }
  }
  return body;
}
