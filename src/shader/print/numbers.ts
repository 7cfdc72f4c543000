import type { Scalar } from '../tree/types.ts';

/** Two steps of a 32-bit float, which is as near as arithmetic on constants comes. */
const ROUNDING = 2 ** -22;

/** The shortest literal for a float, allowing for rounding. Whole numbers stay exact. */
export function floatText(value: number): string {
  let shortest = value;
  for (let digits = 1; digits <= 9; digits++) {
    shortest = Number(value.toPrecision(digits));
    if (Math.fround(shortest) === value) break;
    const isNear = Math.abs(shortest - value) <= Math.abs(value) * ROUNDING;
    if (isNear && digits <= 5 && !Number.isInteger(value) && !Number.isInteger(shortest)) break;
  }
  const isTiny = shortest !== 0 && Math.abs(shortest) < 1e-4;
  const text = isTiny ? shortest.toExponential() : String(shortest);
  return /[.e]/.test(text) ? text : `${text}.0`;
}

export function numberText(scalar: Scalar | undefined, value: number): string {
  if (scalar === 'bool') return value ? 'true' : 'false';
  if (scalar === 'uint') return value > 0xffff ? `0x${value.toString(16)}u` : `${value}u`;
  if (scalar === 'int') return value === -(2 ** 31) ? '0x80000000' : String(value);
  return floatText(value);
}
