/** GLSL's operations on ranges. */
import type { Scalar } from '../tree/types.ts';
import { componentOperation, converted, rounded } from './arithmetic.ts';
import { ANY, anyOf, exactly, hull, isExact, mayBeInfinite, range, UNIT } from './range.ts';
import type { Range } from './range.ts';

type Each = (a: Range, b: Range, c: Range) => Range;

const hasZero = ({ low, high }: Range): boolean => low <= 0 && high >= 0;
const isBad = (a: Range): boolean => a.mayBeNaN || mayBeInfinite(a);

/** Where one factor is zero and the other without end, the product is near zero or NaN. */
const times = (a: number, b: number): number => a * b || 0;

/** A GPU only approximates these operations, but it gets their signs right. */
function roughly({ low, high, mayBeNaN }: Range): Range {
  const widen = (end: number, outwards: number): number =>
    Math.sign(end) === outwards ? end * 1.001 : Math.abs(end) < 1e-30 ? 0 : end * 0.999;
  return range(widen(low, -1), widen(high, 1), mayBeNaN);
}

export const negate = ({ low, high, mayBeNaN }: Range): Range => range(0 - high, 0 - low, mayBeNaN);

export function add(a: Range, b: Range): Range {
  if (a === ANY || b === ANY) return ANY;
  const clashes =
    (a.high === Infinity && b.low === -Infinity) || (a.low === -Infinity && b.high === Infinity);
  return range(a.low + b.low, a.high + b.high, a.mayBeNaN || b.mayBeNaN || clashes);
}

export function multiply(a: Range, b: Range): Range {
  const clashes = (hasZero(a) && mayBeInfinite(b)) || (hasZero(b) && mayBeInfinite(a));
  const p = times(a.low, b.low);
  const q = times(a.low, b.high);
  const r = times(a.high, b.low);
  const s = times(a.high, b.high);
  return range(Math.min(p, q, r, s), Math.max(p, q, r, s), a.mayBeNaN || b.mayBeNaN || clashes);
}

function divide(a: Range, b: Range): Range {
  if (b.low < 0 && b.high >= 0) return ANY;
  if (hasZero(b)) return a.low >= 0 ? range(0, Infinity, true) : ANY;
  const quotient = multiply(a, range(1 / b.high, 1 / b.low, b.mayBeNaN));
  return isExact(b) && Number.isInteger(Math.log2(b.low)) ? quotient : roughly(quotient);
}

export function abs(a: Range): Range {
  return hasZero(a) ? range(0, Math.max(-a.low, a.high), a.mayBeNaN) : a.low > 0 ? a : negate(a);
}

const min = (a: Range, b: Range): Range =>
  range(Math.min(a.low, b.low), Math.min(a.high, b.high), a.mayBeNaN || b.mayBeNaN);
const max = (a: Range, b: Range): Range =>
  range(Math.max(a.low, b.low), Math.max(a.high, b.high), a.mayBeNaN || b.mayBeNaN);

const rising =
  (apply: (x: number) => number) =>
  ({ low, high, mayBeNaN }: Range): Range =>
    range(apply(low), apply(high), mayBeNaN);

export const sqrt = (a: Range): Range =>
  roughly({ ...rising((x) => Math.sqrt(Math.max(x, 0)))(a), mayBeNaN: a.mayBeNaN || a.low < 0 });

function pow(base: Range, exponent: Range): Range {
  const isUndefined = base.low < 0 || (base.low === 0 && exponent.low <= 0) || isBad(base);
  const ends = [Math.max(base.low, 0), Math.max(base.high, 0)].flatMap((end) => [
    end ** exponent.low,
    end ** exponent.high,
  ]);
  return base.low < 0 || ends.some(Number.isNaN)
    ? range(0, Infinity, true)
    : roughly(range(Math.min(...ends), Math.max(...ends), isUndefined || exponent.mayBeNaN));
}

function mix(a: Range, b: Range, t: Range): Range {
  if (isExact(t) && (t.low === 0 || t.low === 1)) return t.low === 0 ? a : b;
  const mayBeNaN = isBad(a) || isBad(b) || t.mayBeNaN;
  if (t.low >= 0 && t.high <= 1) return { ...hull(a, b), mayBeNaN };
  return add(a, multiply(add(b, negate(a)), t));
}

const verdict = (isTrue: boolean, isFalse: boolean): Range =>
  isTrue === isFalse ? UNIT : exactly(Number(isTrue));
const less = (a: Range, b: Range): Range => verdict(a.high < b.low, a.low >= b.high);
const not = (a: Range): Range => range(1 - a.high, 1 - a.low);
const equal = (a: Range, b: Range): Range => verdict(false, a.high < b.low || a.low > b.high);
const wave = (a: Range): Range => range(-1.001, 1.001, isBad(a));
const slope = (a: Range): Range => {
  const reach = 2 * (a.high - a.low);
  return isBad(a) ? ANY : range(-reach, reach);
};

const tableOf = (operations: Record<string, Each>) => new Map(Object.entries(operations));

const ON_ANY_NUMBER: Record<string, Each> = {
  '+': add,
  '-': (a, b) => add(a, negate(b)),
  '*': multiply,
  'unary -': negate,
  'unary !': not,
  '&&': min,
  '||': max,
  not,
  abs,
  min,
  max,
  clamp: (x, least, most) => min(max(x, least), most),
  sign: rising(Math.sign),
  lessThan: less,
  greaterThan: (a, b) => less(b, a),
  lessThanEqual: (a, b) => not(less(b, a)),
  greaterThanEqual: (a, b) => not(less(a, b)),
  equal,
  notEqual: (a, b) => not(equal(a, b)),
};

const ON_FLOATS = tableOf({
  ...ON_ANY_NUMBER,
  '/': divide,
  floor: rising(Math.floor),
  ceil: rising(Math.ceil),
  trunc: rising(Math.trunc),
  round: (a) => range(Math.floor(a.low), Math.ceil(a.high), a.mayBeNaN),
  fract: (a) => range(0, 1, isBad(a)),
  step: (edge, x) => not(less(x, edge)),
  smoothstep(from, to, x) {
    if (from.high >= to.low) return range(0, 1, true);
    const isConstant = x.high <= from.low || x.low >= to.high;
    return isConstant
      ? exactly(Number(x.low >= to.high))
      : range(0, 1, x.mayBeNaN || isBad(from) || isBad(to));
  },
  mix,
  pow,
  sqrt,
  inversesqrt: (a) => divide(exactly(1), sqrt(a)),
  exp: (a) => roughly(rising(Math.exp)(a)),
  exp2: (a) => roughly(rising((x) => 2 ** x)(a)),
  radians: (a) => roughly(multiply(a, exactly(Math.PI / 180))),
  sin: wave,
  cos: wave,
  atan: () => range(-3.15, 3.15, true),
  dFdx: slope,
  dFdy: slope,
  fwidth: (a) => abs(add(slope(a), slope(a))),
});

const ON_INTEGERS = tableOf({
  ...ON_ANY_NUMBER,
  '&': (a, b) => (b.low >= 0 ? range(0, b.high) : a.low >= 0 ? range(0, a.high) : ANY),
  '%': (a, b) => (a.low >= 0 && b.low > 0 ? range(0, b.high - 1) : ANY),
  '/': (a, b) => (isExact(b) && b.low > 0 ? rising((x) => Math.trunc(x / b.low))(a) : ANY),
  '>>': (a, b) => (isExact(b) ? rising((x) => Math.floor(x / 2 ** b.low))(a) : ANY),
});

/** Rounds the ends as the GPU would round the number. Integers that may wrap can be anything. */
export function fitted(scalar: Scalar | undefined, a: Range): Range {
  const whole = anyOf(scalar);
  if (a === ANY || !(a.low >= whole.low && a.high <= whole.high)) return whole;
  if (whole !== ANY) return a;
  if (a.mayBeNaN && a.low === -Infinity && a.high === Infinity) return ANY;
  const low = Math.fround(a.low);
  const high = Math.fround(a.high);
  if (low === Infinity || high === -Infinity) return ANY;
  return low === a.low && high === a.high ? a : range(low, high, a.mayBeNaN);
}

/** One component of an operation whose result is of the kind `scalar`. */
export function operate(
  name: string,
  scalar: Scalar | undefined,
  a: Range,
  b?: Range,
  c?: Range,
): Range {
  if (isExact(a) && (!b || isExact(b)) && (!c || isExact(c))) {
    const value = componentOperation(name, scalar)?.(a.low, b?.low as number, c?.low as number);
    return fitted(scalar, exactly(rounded(scalar, value ?? NaN)));
  }
  const operation = (scalar === 'float' ? ON_FLOATS : ON_INTEGERS).get(name);
  return fitted(scalar, operation?.(a, b as Range, c as Range) ?? ANY);
}

export function convert(from: Scalar | undefined, to: Scalar | undefined, a: Range): Range {
  if (from === to || !to) return a;
  if (isExact(a)) return fitted(to, exactly(converted(from, to, a.low)));
  if (to === 'bool' || (a.mayBeNaN && to !== 'float')) return anyOf(to);
  return fitted(to, to === 'float' ? a : rising(Math.trunc)(a));
}
