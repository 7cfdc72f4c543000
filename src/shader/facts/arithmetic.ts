/**
 * GLSL's operations on known numbers. What GLSL leaves undefined gives NaN or nothing. Each step is
 * rounded to 32 bits, so that an export's constants stay close to what the editor's GPU computes.
 */
import type { Expression } from '../tree/tree.ts';
import type { Scalar, Type } from '../tree/types.ts';

type Numbers = readonly number[];
type Each = (a: number, b: number, c: number) => number;

const { fround } = Math;
const bits = new DataView(new ArrayBuffer(4));

/** A number as a value of this kind can hold it. */
export function rounded(scalar: Scalar | undefined, value: number): number {
  if (scalar === 'int' || scalar === 'uint') {
    if (!Number.isFinite(value)) return NaN;
    return scalar === 'int' ? value | 0 : value >>> 0;
  }
  return scalar === 'float' ? fround(value) : value;
}

function converted(from: Scalar | undefined, to: Scalar | undefined, value: number): number {
  if (from === to || !to) return value;
  if (to === 'bool') return Number(value !== 0);
  const [least, most] = to === 'int' ? [-(2 ** 31), 2 ** 31] : [0, 2 ** 32];
  const isUndefined = from === 'float' && (value < least || value >= most);
  return isUndefined ? NaN : rounded(to, value);
}

/** Which of its arguments' components a constructor takes. −1 stands for 0, and −2 for 1. */
export function constructorPicks(type: Type, args: readonly Type[]): number[] | undefined {
  const { size, columns } = type;
  const [only] = args.length === 1 ? args : [];
  const given = args.reduce((sum, arg) => sum + arg.size, 0);
  const all = (pick: (index: number) => number): number[] =>
    Array.from({ length: size }, (_, index) => pick(index));
  if (args.some((arg) => arg.size === 0)) return undefined;
  if (columns && (only?.columns || only?.size === 1)) {
    const [rows, ownRows] = [size / columns, only.size / (only.columns ?? 1)];
    return all((index) => {
      const [column, row] = [Math.floor(index / rows), index % rows];
      if (!only.columns) return column === row ? 0 : -1;
      if (column < only.columns && row < ownRows) return column * ownRows + row;
      return column === row ? -2 : -1;
    });
  }
  if (type.scalar && only?.size === 1) return all(() => 0);
  return given === size || (given > size && type.scalar) ? all((index) => index) : undefined;
}

/** A constructor's value, if its arguments are written-out constants. */
export function constructed(type: Type, args: readonly Expression[]): number[] | undefined {
  const given = args.flatMap(({ values = [], type: { scalar } }) =>
    values.map((value) => converted(scalar, type.scalar, value)),
  );
  const values = constructorPicks(
    type,
    args.map((arg) => arg.type),
  )?.map((pick) => (pick < 0 ? -1 - pick : (given[pick] as number)));
  return values?.some(Number.isNaN) ? undefined : values;
}

export { converted };

const test =
  (holds: (a: number, b: number) => boolean): Each =>
  (a, b) =>
    Number(holds(a, b));
const clamp: Each = (x, least, most) => (least > most ? NaN : Math.min(Math.max(x, least), most));
const roundEven = (x: number): number =>
  Math.abs(x % 1) === 0.5 ? 2 * Math.round(x / 2) : Math.round(x);
const shift =
  (move: (a: number, b: number) => number): Each =>
  (a, b) =>
    b < 0 || b > 31 ? NaN : move(a, b);

/** By operator or function. They work on each component alone. */
const EACH: Record<string, Each> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => (a < 0 || b <= 0 ? NaN : a % b),
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '<<': shift((a, b) => a << b),
  '>>': shift((a, b) => Math.floor(a / 2 ** b)),
  '&&': (a, b) => a & b,
  '||': (a, b) => a | b,
  '^^': (a, b) => a ^ b,
  'unary -': (a) => 0 - a,
  'unary !': (a) => 1 - a,
  'unary ~': (a) => ~a,
  not: (a) => 1 - a,
  lessThan: test((a, b) => a < b),
  lessThanEqual: test((a, b) => a <= b),
  greaterThan: test((a, b) => a > b),
  greaterThanEqual: test((a, b) => a >= b),
  equal: test((a, b) => a === b),
  notEqual: test((a, b) => a !== b),
  ...Object.fromEntries(
    'abs sign floor ceil trunc sqrt sin cos tan asin acos sinh cosh tanh exp log log2'
      .split(' ')
      .map((name) => [name, (x: number) => Math[name as 'abs'](x)]),
  ),
  round: roundEven,
  roundEven,
  fract: (x) => x - Math.floor(x),
  mod: (x, y) => x - fround(y * Math.floor(fround(x / y))),
  min: (a, b) => Math.min(a, b),
  max: (a, b) => Math.max(a, b),
  clamp,
  mix: (a, b, t) => (t === 1 ? b : a + fround(fround(b - a) * t)),
  step: (edge, x) => Number(x >= edge),
  smoothstep(from, to, x) {
    const t = from < to ? clamp((x - from) / (to - from), 0, 1) : NaN;
    return t * t * (3 - 2 * t);
  },
  radians: (x) => x * fround(Math.PI / 180),
  degrees: (x) => (x * 180) / Math.PI,
  atan: (y, x) => (x === undefined ? Math.atan(y) : x || y ? Math.atan2(y, x) : NaN),
  pow: (x, y) => (x < 0 || (x === 0 && y <= 0) ? NaN : x ** y),
  exp2: (x) => 2 ** x,
  inversesqrt: (x) => 1 / fround(Math.sqrt(x)),
  floatBitsToUint: (x) => (bits.setFloat32(0, x), bits.getUint32(0)),
  floatBitsToInt: (x) => (bits.setFloat32(0, x), bits.getInt32(0)),
  dFdx: () => 0,
  dFdy: () => 0,
  fwidth: () => 0,
};

/** The same for one component of an expression's result. */
export function componentOperation(name: string, scalar: Scalar | undefined): Each | undefined {
  const isWhole = scalar === 'int' || scalar === 'uint';
  return isWhole && name === '*' ? (a, b) => Math.imul(a, b) : EACH[name];
}

const dot = (a: Numbers, b: Numbers): number =>
  a.reduce((sum, value, index) => fround(sum + fround(value * (b[index] as number))), 0);
const length = (a: Numbers): number => fround(Math.sqrt(dot(a, a)));

/** Functions whose result depends on several components of an argument. */
export const WHOLE_OPERATIONS: Record<string, (a: Numbers, b: Numbers) => Numbers> = {
  dot: (a, b) => [dot(a, b)],
  length: (a) => [length(a)],
  distance: (a, b) => [length(a.map((value, index) => value - (b[index] as number)))],
  // In the steps that drivers take, but an axis stays an axis.
  normalize: (a) =>
    a.map((value) =>
      Math.abs(value) === length(a) && value ? Math.sign(value) : value * fround(1 / length(a)),
    ),
  reflect: (ray, normal) =>
    ray.map((value, index) => value - 2 * dot(ray, normal) * (normal[index] as number)),
  cross: ([ax = 0, ay = 0, az = 0], [bx = 0, by = 0, bz = 0]) => [
    fround(ay * bz) - fround(az * by),
    fround(az * bx) - fround(ax * bz),
    fround(ax * by) - fround(ay * bx),
  ],
};
