/** The fact of an expression that calls nothing of ours, from the facts of its arguments. */
import { isSame } from '../tree/inspect.ts';
import type { Expression } from '../tree/tree.ts';
import { memberIndices, SAMPLER } from '../tree/types.ts';
import { constructorPicks, WHOLE_OPERATIONS } from './arithmetic.ts';
import { abs, add, convert, fitted, multiply, negate, operate, sqrt } from './range-arithmetic.ts';
import {
  ANY,
  componentOf,
  either,
  exactly,
  isExact,
  isKnown,
  range,
  repeated,
  unknown,
} from './range.ts';
import type { Fact, Range } from './range.ts';

const COMPARISONS: Record<string, string> = {
  '<': 'lessThan',
  '<=': 'lessThanEqual',
  '>': 'greaterThan',
  '>=': 'greaterThanEqual',
};
const TEXTURE_SIDE = range(1, 65_536);

/** Of `count` components of `a`, `stride` apart, with as many of `b`. */
function dot(a: Fact, b: Fact, aFrom = 0, stride = 1, bFrom = 0, count = a.length): Range {
  let sum = exactly(0);
  for (let at = 0; at < count && sum !== ANY; at++)
    sum = add(sum, multiply(a[aFrom + at * stride] ?? ANY, b[bFrom + at] ?? ANY));
  return fitted('float', sum);
}

const squaredLength = (a: Fact): Range => dot(a.map(abs), a.map(abs));
const all = (parts: Fact): Range => parts.reduce((a, b) => operate('&&', 'bool', a, b));
const any = (parts: Fact): Range => parts.reduce((a, b) => operate('||', 'bool', a, b));

const ON_VECTORS: Record<string, (a: Fact, b: Fact) => Fact> = {
  dot: (a, b) => [dot(a, b)],
  length: (a) => [sqrt(squaredLength(a))],
  distance: (a, b) => [sqrt(squaredLength(a.map((part, i) => add(part, negate(b[i] ?? ANY)))))],
  normalize: (a) =>
    a.map(({ low, high }) => range(low < 0 ? -1.001 : 0, high > 0 ? 1.001 : 0, true)),
  all: (a) => [all(a)],
  any: (a) => [any(a)],
};

function componentwise(name: string, { type }: Expression, facts: readonly Fact[]): Fact {
  const result: Range[] = [];
  const [first, second, third] = facts;
  for (let index = 0; index < type.size; index++) {
    const a = componentOf(first, index);
    const b = second && componentOf(second, index);
    const c = third && componentOf(third, index);
    const isAsFirst = index > 0 && a === first?.[0] && b === second?.[0] && c === third?.[0];
    result.push(isAsFirst ? (result[0] as Range) : operate(name, type.scalar, a, b, c));
  }
  return result;
}

function matrixProduct({ type, args }: Expression, a: Fact, b: Fact): Fact {
  const inner = args[0]?.type.columns ?? a.length;
  const rows = a.length / inner;
  return unknown(type).map((_, index) =>
    dot(a, b, index % rows, rows, Math.floor(index / rows) * inner, inner),
  );
}

function ofBinary(expression: Expression, facts: readonly Fact[]): Fact {
  const { name } = expression;
  const [left, right] = expression.args as [Expression, Expression];
  const [a, b] = facts as [Fact, Fact];
  if (name === '==' || name === '!=') {
    const same = all(a.map((part, index) => operate('equal', 'bool', part, b[index] ?? ANY)));
    return [name === '==' ? same : operate('not', 'bool', same)];
  }
  if (name === '*' && (left.type.columns || right.type.columns) && a.length > 1 && b.length > 1)
    return matrixProduct(expression, a, b);
  const isSquare = name === '*' && left.type.scalar === 'float' && isSame(left, right);
  return componentwise(
    COMPARISONS[name] ?? name,
    expression,
    isSquare ? [a.map(abs), a.map(abs)] : facts,
  );
}

function ofBuiltIn(expression: Expression, facts: readonly Fact[]): Fact {
  const { name, type, args } = expression;
  const [a = [], b = []] = facts;
  if (args[0]?.type === SAMPLER) return name === 'textureSize' ? repeated(TEXTURE_SIDE, 2) : a;
  const whole = WHOLE_OPERATIONS[name];
  if (whole && facts.every(isKnown)) {
    const numbers = (fact: Fact): number[] => fact.map(({ low }) => low);
    return whole(numbers(a), numbers(b)).map((value) => exactly(Math.fround(value)));
  }
  if (name === 'dot' && isSame(args[0] as Expression, args[1] as Expression))
    return [squaredLength(a)];
  return (
    ON_VECTORS[name]?.(a, b) ?? (whole ? unknown(type) : componentwise(name, expression, facts))
  );
}

function ofConstructor({ type, args }: Expression, facts: readonly Fact[]): Fact {
  const given: Range[] = [];
  facts.forEach((fact, index) => {
    for (const part of fact) given.push(convert(args[index]?.type.scalar, type.scalar, part));
  });
  if (given.length === type.size && (args.length > 1 || !type.columns)) return given;
  if (given.length === 1 && !type.columns) return repeated(given[0] as Range, type.size);
  const picks = constructorPicks(
    type,
    args.map((arg) => arg.type),
  );
  return picks?.map((pick) => given[pick] ?? exactly(-1 - pick)) ?? unknown(type);
}

function ofElement({ type }: Expression, whole: Fact, [position = ANY]: Fact): Fact {
  const { size } = type;
  const last = Math.min(position.high, whole.length / size - 1);
  let found: Fact | undefined;
  for (let index = Math.max(position.low, 0); index <= last; index++) {
    const element = whole.slice(index * size, (index + 1) * size);
    found = found ? either(found, element) : element;
  }
  return found ?? unknown(type);
}

export function factOfOperation(expression: Expression, facts: readonly Fact[]): Fact {
  const { kind, name, type, args } = expression;
  if (type.size === 0) return unknown(type);
  for (const fact of facts) if (fact.length === 0) return unknown(type);
  const a = facts[0] as Fact;
  const b = facts[1] as Fact;
  switch (kind) {
    case 'unary':
      return componentwise(`unary ${name}`, expression, facts);
    case 'binary':
      return ofBinary(expression, facts);
    case 'built-in':
      return ofBuiltIn(expression, facts);
    case 'construct':
      return ofConstructor(expression, facts);
    case 'member':
      return memberIndices((args[0] as Expression).type, name).map((index) => a[index] ?? ANY);
    case 'index':
      return ofElement(expression, a, b);
    case 'select':
      return isExact(a[0] as Range)
        ? (facts[a[0]?.low ? 1 : 2] as Fact)
        : either(b, facts[2] as Fact);
    default:
      return unknown(type);
  }
}
