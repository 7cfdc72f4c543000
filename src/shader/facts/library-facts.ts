/** What the mathematics of some `glsl-lib` functions promises, but ranges alone cannot show. */
import { hull, isWithin, MAX_HALF, mayBeInfinite, range, repeated } from './range.ts';
import type { Fact, Range } from './range.ts';

/** Nothing, where the arguments do not allow a promise. */
type Promised = (args: readonly Fact[], size: number) => Fact | undefined;

const isBad = (args: readonly Fact[]): boolean =>
  args.some((fact) => fact.some((part) => part.mayBeNaN || mayBeInfinite(part)));

const always =
  (low: number, high: number): Promised =>
  (args, size) =>
    repeated(range(low, high, isBad(args)), size);

const keepsUnitRange: Promised = (args, size) =>
  args.every((fact) => isWithin(fact, 0, 1)) ? always(0, 1)(args, size) : undefined;

/** Red, green and blue lie among those of the colours, and alpha is as `alphaOf` says. */
const betweenColors =
  (alphaOf: (first: Range, second: Range) => Range): Promised =>
  (args) => {
    const [first, second] = args.map((fact) => fact[3]) as [Range, Range];
    if (!isWithin([first, second], 0, 1)) return undefined;
    const colors = args.filter(({ length }) => length > 1);
    const mayBeNaN = isBad(args);
    const channel = (index: number): Range =>
      colors.map((fact) => fact[index] as Range).reduce(hull);
    return [channel(0), channel(1), channel(2), alphaOf(first, second)].map((part) => ({
      ...part,
      mayBeNaN,
    }));
  };

/** A weighted mean of a sampler's texels. Only its sizes can make the weights NaN. */
const averages: Promised = ([texels = [], , ...sizes]) =>
  texels.map((part) => ({
    ...part,
    mayBeNaN: part.mayBeNaN || mayBeInfinite(part) || isBad(sizes),
  }));

export const LIBRARY_FACTS: Record<string, Promised> = {
  finite: ([value = []]) =>
    value.map((part) => {
      const kept = part.mayBeNaN || mayBeInfinite(part) ? hull(part, range(0, 0)) : part;
      const limit = (end: number): number => Math.min(Math.max(end, -MAX_HALF), MAX_HALF);
      // A constant stays one: the only way to NaN from there is an infinite weight.
      const { low, high } = part.low === part.high ? part : kept;
      return range(limit(low), limit(high));
    }),
  discBlur: averages,
  gaussianTaps: averages,
  lineBlur: averages,
  valueNoise: always(0, 1),
  valueNoise3d: always(0, 1),
  perlinNoise: always(0, 1),
  smoothRamp: always(0, 1),
  safeNormalize: always(-1.001, 1.001),
  linearToSrgb: keepsUnitRange,
  srgbToLinear: keepsUnitRange,
  blendScreen: keepsUnitRange,
  blendHardLight: keepsUnitRange,
  blendSoftLight: keepsUnitRange,
  blendBurn: keepsUnitRange,
  blendDodge: keepsUnitRange,
  luminance: keepsUnitRange,
  luma601: keepsUnitRange,
  composite: betweenColors((base) => range(base.low, 1)),
  mixColors: (args, size) =>
    isWithin(args[2] ?? [], 0, 1) ? betweenColors(hull)(args, size) : undefined,
};
