import { curve, defineNode, glslFloat, toggle, value } from '../../src/definition/index.ts';
import type { CurvePoint, Tunable } from '../../src/definition/index.ts';
import { generic, perComponent } from './_generic.ts';

function slopeBetween(a?: CurvePoint, b?: CurvePoint): number | undefined {
  return a && b && b[0] > a[0] ? (b[1] - a[1]) / (b[0] - a[0]) : undefined;
}

/** The harmonic mean of the slopes on both sides, with which a cubic never overshoots. */
function slopeAt(points: readonly CurvePoint[], index: number): number {
  const before = slopeBetween(points[index - 1], points[index]);
  const after = slopeBetween(points[index], points[index + 1]);
  if (before === undefined || after === undefined) return before ?? after ?? 0;
  return before * after > 0 ? 2 / (1 / before + 1 / after) : 0;
}

function knotsOf(points: readonly CurvePoint[]): Tunable[] {
  return points.map((point, index) => [
    `point ${index + 1}`,
    'vec3',
    [...point, slopeAt(points, index)],
  ]);
}

/** What `curveRise` gives after the point at `index`, with all but `x` worked out beforehand. */
function fixedRise(
  points: readonly CurvePoint[],
  index: number,
  smooth: boolean,
  x: string,
): string {
  const [from, to] = points.slice(index) as [CurvePoint, CurvePoint];
  const [run, rise] = [to[0] - from[0], to[1] - from[1]];
  const t = `linearRamp(${glslFloat(from[0])}, ${glslFloat(to[0])}, ${x})`;
  if (!smooth) return `${glslFloat(rise)} * ${t}`;
  const [leaving, arriving] = [run * slopeAt(points, index), run * slopeAt(points, index + 1)];
  const terms = [leaving, 3 * rise - 2 * leaving - arriving, leaving + arriving - 2 * rise];
  return `cubicRise(vec3(${terms.map(glslFloat).join(', ')}), ${t})`;
}

export default defineNode({
  ...generic,
  id: 'curve',
  title: 'Curve',
  help: 'Reshapes a value by a curve that you draw. It passes through every point without overshooting, and is level beyond the ends.',
  keywords: ['float curve', 'rgb curves', 'spline', 'transfer', 'profile', 'falloff', 'tone curve'],
  inputs: {
    value: value('T', { node: 'linear-gradient' }),
    points: curve([
      [0, 0],
      [0.3, 0.15],
      [0.7, 0.85],
      [1, 1],
    ]),
    smooth: toggle(true, { help: 'Off, the points are joined by straight lines.' }),
  },
  cost: 6,
  tunables: ({ points }) => knotsOf(points),
  glsl: ({ value, points, smooth }, g) => {
    const knots = g.isLive ? knotsOf(points).map((knot) => g.tunable(...knot)) : undefined;
    g.code(`${g.T} $height = ${g.T}(${knots ? `${knots[0]}.y` : glslFloat(points[0]![1])});`);
    for (const [index, [, height]] of points.slice(1).entries()) {
      if (!knots && height === points[index]![1]) continue;
      const rise = (x: string): string =>
        knots
          ? `curveRise(${knots[index]}, ${knots[index + 1]}, ${x}, ${smooth})`
          : fixedRise(points, index, smooth, x);
      g.code(`$height += ${perComponent(g, (pick) => rise(pick(value)))};`);
    }
    return '$height';
  },
});
