/** Takes components straight from where they come, and does not rebuild a vector that is there. */
import { componentOperation } from '../facts/arithmetic.ts';
import { binary, builtIn, construct, member, swizzle } from '../tree/build.ts';
import { isAtom, isSame } from '../tree/inspect.ts';
import type { Expression } from '../tree/tree.ts';
import { isVector, swizzleIndices } from '../tree/types.ts';
import { formulaFor } from './inline.ts';
import type { Place, Rule } from './rule.ts';

/** Some components of one vector. */
interface Run {
  source: Expression;
  indices: readonly number[];
  letters: string;
}

const lettersOf = (name: string): string => (/^[rgba]/.test(name) ? 'rgba' : 'xyzw');

function runOf(value: Expression): Run {
  const [whole] = value.args;
  if (value.kind === 'member' && whole && isVector(whole.type))
    return { source: whole, indices: swizzleIndices(value.name), letters: lettersOf(value.name) };
  return { source: value, indices: [0, 1, 2, 3].slice(0, value.type.size), letters: '' };
}

function joined(runs: readonly Run[]): Run[] {
  const result: Run[] = [];
  for (const run of runs) {
    const last = result.at(-1);
    if (last && isSame(last.source, run.source)) last.indices = [...last.indices, ...run.indices];
    else result.push({ ...run });
  }
  return result;
}

const isWhole = ({ source, indices }: Run): boolean =>
  indices.length === source.type.size && indices.every((index, at) => index === at);

const written = (run: Run, letters: string): Expression =>
  isWhole(run) ? run.source : swizzle(run.source, run.indices, run.letters || letters);

/** Whether a constructor only lines up components of its own kind. */
const onlyGathers = ({ type, args }: Expression): boolean =>
  isVector(type) && args.every((arg) => isVector(arg.type) && arg.type.scalar === type.scalar);

const isComponentwise = ({ name, type, args }: Expression): boolean =>
  args.length === 1 && args[0]?.type === type && !!componentOperation(name, 'float');

function ofMember(whole: Expression, place: Place): Expression | undefined {
  const { name, type } = whole;
  const operand = whole.args[0] as Expression;
  const defined = place.definitionOf(operand);
  const isOpened = defined.kind === 'call' && (defined === operand || type.size === 1);
  const source = (isOpened && formulaFor(defined, place, 2)) || defined;
  // Through a variable, only what is free can be taken: the rest would be computed twice.
  const isFree = (part: Expression): boolean =>
    !operand.variable ||
    isAtom(part.name === '-' && part.kind === 'unary' ? (part.args[0] as Expression) : part);
  const { members } = operand.type;
  if (members) {
    const at = members.findIndex((each) => each.name === name);
    const part = source.kind === 'construct' ? source.args[at] : undefined;
    return part && isFree(part) ? part : undefined;
  }
  if (!type.scalar) return undefined;
  const [picks, letters] = [swizzleIndices(name), lettersOf(name)];
  if (isWhole(runOf(whole))) return operand;
  // One component of a sum is the sum of that component.
  const isArithmetic = operand.kind === 'binary' && operand.args.every((arg) => isVector(arg.type));
  if (isArithmetic && picks.length === 1) {
    const [a, b] = operand.args.map((arg) => (arg.type.size > 1 ? member(arg, name) : arg)) as [
      Expression,
      Expression,
    ];
    return binary(operand.name, a, b);
  }
  if (operand.kind === 'built-in' && picks.length === 1 && isComponentwise(operand))
    return builtIn(operand.name, member(operand.args[0] as Expression, name));
  const isGathered = source.kind === 'construct' && onlyGathers(source);
  if (!isGathered && runOf(operand).source === operand) return undefined;
  const components = (isGathered ? source.args : [operand])
    .map(runOf)
    .flatMap((run) => run.indices.map((index) => ({ ...run, indices: [index] })));
  const runs = joined(picks.map((pick) => (components[pick] ?? components[0]) as Run));
  const isRepeated = new Set(runs.map((run) => run.source)).size < runs.length;
  if (!runs.every((run) => isAtom(run.source) || (isFree(run.source) && !isRepeated))) return;
  const parts = runs.map((run) => written(run, letters));
  // `side.zyx` reads better than a new list of its components.
  if (operand.variable && parts.length > 1) return undefined;
  return parts.length === 1 ? parts[0] : construct(type, parts);
}

function ofConstructor(whole: Expression, place: Place): Expression | undefined {
  const { type, args } = whole;
  const first = args[0] as Expression;
  if (args.length === 1) return first.type === type ? first : undefined;
  if (!onlyGathers(whole)) return undefined;
  const runs = joined(args.map(runOf));
  if (runs.reduce((size, run) => size + run.indices.length, 0) !== type.size) return undefined;
  const [only, last] = runs as [Run, Run?];
  if (!last) return written(only, 'xyzw');
  // `vec4(color.rgb, 1.0)` is the colour, if that is opaque.
  const { source, indices } = only;
  const isStart = source.type === type && indices.every((index, at) => index === at);
  const rest = runs.length === 2 && isStart ? last.source.values : undefined;
  const facts = rest && place.factOf(source).slice(indices.length);
  if (facts?.every(({ low, high }, at) => low === rest?.[at] && high === low)) return source;
  const isShorter =
    runs.length < args.length && runs.every((run) => run.source.type.size > 1 || isWhole(run));
  return isShorter
    ? construct(
        type,
        runs.map((run) => written(run, 'xyzw')),
      )
    : undefined;
}

function ofElement({ args }: Expression): Expression | undefined {
  const [list, position] = args;
  const at = position?.values?.[0];
  if (list && at !== undefined && isVector(list.type) && at < list.type.size)
    return swizzle(list, [at]);
  const isListed = list?.kind === 'construct' && list.type.element;
  return isListed ? list.args[at ?? -1] : undefined;
}

export const pickComponents: Rule = (whole, place) => {
  if (whole.kind === 'member') return ofMember(whole, place);
  if (whole.kind === 'index') return ofElement(whole);
  return whole.kind === 'construct' ? ofConstructor(whole, place) : undefined;
};
