/** What is known of a number without running the shader. */
import type { Scalar, Type } from '../tree/types.ts';

export interface Range {
  /** Both ends are included, and hold wherever the number is not NaN. */
  low: number;
  high: number;
  mayBeNaN: boolean;
}

/** A range for each component of a value. For a sampler, those of its texels. */
export type Fact = readonly Range[];

export const range = (low: number, high: number, mayBeNaN = false): Range => ({
  low,
  high,
  mayBeNaN,
});
export const exactly = (value: number): Range =>
  Number.isFinite(value) ? range(value, value) : ANY;

export const ANY = range(-Infinity, Infinity, true);
export const UNIT = range(0, 1);
export const MAX_HALF = 65504;
const MAX_FLOAT = 3.4028234663852886e38;
export const FINITE = range(-MAX_FLOAT, MAX_FLOAT);

const ANY_OF: Record<Scalar, Range> = {
  float: ANY,
  int: range(-(2 ** 31), 2 ** 31 - 1),
  uint: range(0, 2 ** 32 - 1),
  bool: UNIT,
};

export const anyOf = (scalar: Scalar | undefined): Range => ANY_OF[scalar ?? 'float'];
export const repeated = (part: Range, size: number): Fact => new Array<Range>(size).fill(part);

const unknowns = new WeakMap<Type, Fact>();

export function unknown(type: Type): Fact {
  let fact = unknowns.get(type);
  if (!fact) unknowns.set(type, (fact = repeated(anyOf(type.scalar), type.size)));
  return fact;
}

export const isExact = ({ low, high }: Range): boolean => low === high && Number.isFinite(low);
export const isKnown = (fact: Fact): boolean => fact.length > 0 && fact.every(isExact);
export const mayBeInfinite = ({ low, high }: Range): boolean =>
  low === -Infinity || high === Infinity;
export const isWithin = (fact: Fact, low: number, high: number): boolean =>
  fact.every((part) => part.low >= low && part.high <= high);

/** A scalar stands for every component. */
export const componentOf = (fact: Fact | undefined, index: number): Range =>
  (fact?.length === 1 ? fact[0] : fact?.[index]) ?? ANY;

export function hull(a: Range, b: Range): Range {
  if (a.low <= b.low && a.high >= b.high && (a.mayBeNaN || !b.mayBeNaN)) return a;
  return range(Math.min(a.low, b.low), Math.max(a.high, b.high), a.mayBeNaN || b.mayBeNaN);
}

/** What holds of a value that is one or the other. It is `a` itself if `b` adds nothing. */
export function either(a: Fact, b: Fact): Fact {
  if (a === b) return a;
  const joined = a.map((part, index) => hull(part, b[index] ?? ANY));
  return joined.every((part, index) => part === a[index]) ? a : joined;
}

/** Like `either`, but an end that moves goes all the way, so that a loop's facts settle quickly. */
export function widened(before: Fact, after: Fact, { scalar }: Type): Fact {
  const joined = either(before, after);
  if (joined === before) return before;
  const whole = anyOf(scalar);
  return joined.map(({ low, high, mayBeNaN }, index) => {
    const old = before[index] as Range;
    return range(
      low === old.low ? low : low >= 0 ? 0 : whole.low,
      high === old.high ? high : high <= 1 && whole === ANY ? 1 : whole.high,
      mayBeNaN,
    );
  });
}
