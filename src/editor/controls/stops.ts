/** Gradient stops and curve points: pairs that are kept in order of their first number. */
import type { CurvePoint, GradientStop } from '../../definition/inputs.ts';
import type { Literal } from '../../graph/document.ts';
import { decodeSrgb, encodeSrgb, linearToHex } from '../../plan/color.ts';
import { asComponents, asHex, asList, asNumber } from '../model/values.ts';
import { clamp } from './numbers.ts';

type Stop = readonly [number, unknown];

export const MOST_STOPS = 32;
const CSS_SPACES = new Map<unknown, string>([
  ['linear', 'srgb-linear'],
  ['oklab', 'oklab'],
]);
/** CSS cannot ease, so a smooth span is drawn in straight pieces that end here. */
const EASED_SHARES = [0.1, 0.25, 0.5, 0.75, 0.9, 1];

function sorted<S extends Stop>(stops: readonly S[], fallback: S): S[] {
  return stops.length > 0 ? stops.toSorted((a, b) => a[0] - b[0]) : [fallback];
}

export function asGradient(value: unknown): GradientStop[] {
  const stops = asList(value).map((stop): GradientStop => [asNumber(stop), asHex(asList(stop)[1])]);
  return sorted(stops, [0, '#000000']);
}

export function asCurve(value: unknown): CurvePoint[] {
  const points = asList(value).map((point): CurvePoint => [
    asNumber(point),
    asNumber(asList(point)[1]),
  ]);
  return sorted(points, [0, 0]);
}

/** The stops with one replaced, or added if `index` is past the end, and where it now is. */
export function withStop<S extends Stop>(
  stops: readonly S[],
  index: number,
  stop: S,
): [S[], number] {
  const next = sorted(stops.toSpliced(index, 1, stop), stop);
  return [next, next.indexOf(stop)];
}

/** A CSS gradient that mixes as the Colour Ramp does with these settings. */
export function gradientPaint(
  stops: readonly GradientStop[],
  interpolation?: Literal,
  space?: Literal,
): string {
  const mixing = `in ${CSS_SPACES.get(space) ?? 'srgb'}`;
  const list = stops.flatMap((stop, index): GradientStop[] => {
    const [[start, from], [end, to]] = [stops[index - 1] ?? stop, stop];
    if (index === 0 || interpolation === 'constant') return [[end, from], stop];
    if (interpolation !== 'smooth') return [stop];
    return EASED_SHARES.map((t) => [
      start + (end - start) * t,
      `color-mix(${mixing}, ${from}, ${to} ${100 * t * t * (3 - 2 * t)}%)`,
    ]);
  });
  const places = list.map(([at, color]) => `${color} ${at * 100}%`);
  return `linear-gradient(to right ${mixing}, ${places.join(', ')})`;
}

/** Near enough to the colour at a place that a stop added there changes little. */
export function colorAt(stops: readonly GradientStop[], at: number): string {
  const before = stops.findLast(([position]) => position <= at) ?? stops[0]!;
  const after = stops.find(([position]) => position >= at) ?? before;
  const share = clamp((at - before[0]) / (after[0] - before[0] || 1), 0, 1);
  const [from, to] = [asComponents(before[1], 4), asComponents(after[1], 4)];
  const mix = (a: number, b: number): number => a + (b - a) * share;
  return linearToHex(
    from.map((a, axis) =>
      axis < 3 ? decodeSrgb(mix(encodeSrgb(a), encodeSrgb(to[axis]!))) : mix(a, to[axis]!),
    ),
  );
}

/** SVG path data for a curve in the unit square, y up. Smooth pieces never overshoot. */
export function curvePath(points: readonly CurvePoint[], isSmooth: boolean): string {
  const slope = (a?: CurvePoint, b?: CurvePoint): number | undefined =>
    a && b ? (b[1] - a[1]) / Math.max(b[0] - a[0], 1e-6) : undefined;
  const tangents = points.map((point, index) => {
    const [left, right] = [slope(points[index - 1], point), slope(point, points[index + 1])];
    if (left === undefined || right === undefined) return left ?? right ?? 0;
    return left * right > 0 ? (2 * left * right) / (left + right) : 0;
  });
  const pieces = points.slice(1).map(([x, y], index) => {
    if (!isSmooth) return `L${x} ${1 - y}`;
    const [fromX, fromY] = points[index]!;
    const third = (x - fromX) / 3;
    const [out, into] = [tangents[index]! * third, tangents[index + 1]! * third];
    return `C${fromX + third} ${1 - fromY - out} ${x - third} ${1 - y + into} ${x} ${1 - y}`;
  });
  return `M0 ${1 - points[0]![1]}H${points[0]![0]}${pieces.join('')}H1`;
}
