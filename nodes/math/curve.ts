import { curve, defineNode, toggle, value } from '../../src/definition/index.ts';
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

/** For each stretch between two points: where it starts and how long it is, then its cubic. */
function stretchesOf(points: readonly CurvePoint[], smooth: boolean): [Tunable, Tunable][] {
  return points.slice(1).map((to, index) => {
    const from = points[index] as CurvePoint;
    const [run, rise] = [to[0] - from[0], to[1] - from[1]];
    const [leaving, arriving] = [run * slopeAt(points, index), run * slopeAt(points, index + 1)];
    const terms = [leaving, 3 * rise - 2 * leaving - arriving, leaving + arriving - 2 * rise];
    return [
      [`stretch ${index + 1}`, 'vec2', [from[0], run]],
      smooth ? [`rise ${index + 1}`, 'vec3', terms] : [`rise ${index + 1}`, 'float', rise],
    ];
  });
}

const startOf = (points: readonly CurvePoint[]): Tunable => ['start', 'float', points[0]?.[1] ?? 0];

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
  tunables: ({ points, smooth }) => [startOf(points), ...stretchesOf(points, smooth).flat()],
  glsl: ({ value, points, smooth }, g) => {
    g.code(`${g.T} $height = ${g.T}(${g.tunable(...startOf(points))});`);
    for (const parts of stretchesOf(points, smooth)) {
      const [stretch, rise] = parts.map((part) => g.tunable(...part));
      const risenBy = (x: string): string => {
        const t = `linearRamp(0.0, ${stretch}.y, ${x} - ${stretch}.x)`;
        return smooth ? `cubicRise(${rise}, ${t})` : `${rise} * ${t}`;
      };
      g.code(`$height += ${perComponent(g, (pick) => risenBy(pick(value)))};`);
    }
    return '$height';
  },
});
