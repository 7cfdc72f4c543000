import { curve, defineNode, toggle, value } from '../../src/definition/index.ts';
import type { CurvePoint } from '../../src/definition/index.ts';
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
  glsl: ({ value, points, smooth }, g) => {
    const knots = points.map((point, index) =>
      g.tunable(`point ${index + 1}`, 'vec3', [...point, slopeAt(points, index)]),
    );
    g.code(`${g.T} $height = ${g.T}(${knots[0]}.y);`);
    for (const [index, to] of knots.slice(1).entries()) {
      const rise = (x: string): string => `curveRise(${knots[index]}, ${to}, ${x}, ${smooth})`;
      g.code(`$height += ${perComponent(g, (pick) => rise(pick(value)))};`);
    }
    return '$height';
  },
});
