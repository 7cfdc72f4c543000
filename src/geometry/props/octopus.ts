import { Vector3 } from 'three';
import type { BufferGeometry } from 'three';
import { between, blob, curveThrough, limb, times, TURN, turned } from './kit.ts';
import type { Triple } from './kit.ts';

const [SKIN, CROWN, PALE, INK] = ['#e2569b', '#f98ab8', '#ffd9dc', '#2b1b3d'];

function head(): BufferGeometry[] {
  const profile = times(17, (i) => {
    const angle = (i / 16) * Math.PI;
    return [
      [Math.sin(angle) * (0.52 - 0.07 * Math.cos(angle)), 0.36 - 0.62 * Math.cos(angle)] as const,
    ];
  });
  const onFace = (part: BufferGeometry, angle: number): BufferGeometry => part.rotateY(angle);
  const side = (sign: number): BufferGeometry[] => [
    onFace(blob([0.135, 0.16, 0.08], [0, 0.42, 0.485], '#ffffff'), sign * 0.42),
    onFace(blob([0.08, 0.1, 0.05], [0, 0.41, 0.535], INK), sign * 0.37),
    onFace(blob(0.027, [-0.025, 0.455, 0.572], '#ffffff'), sign * 0.37),
    onFace(blob([0.08, 0.045, 0.03], [0, 0.22, 0.477], '#ffa9a9'), sign * 0.72),
  ];
  const spot = ([size, tilt, angle]: Triple): BufferGeometry =>
    blob([size, size, 0.02], [0, 0, 0.565 + 0.045 * tilt], '#ffb7d2')
      .rotateX(-tilt)
      .translate(0, 0.36, 0)
      .rotateY(angle);
  const spots: Triple[] = [
    [0.07, 0.85, 0.6],
    [0.04, 0.68, 0.95],
    [0.05, 1.05, -0.7],
    [0.08, 0.7, 2.6],
    [0.06, 0.8, -2.2],
  ];
  return [
    turned(profile, ({ y }) => between(SKIN, CROWN, y)),
    ...side(1),
    ...side(-1),
    ...spots.map(spot),
    limb(
      [
        [-0.08, 0.235, 0.49],
        [0, 0.19, 0.485],
        [0.08, 0.235, 0.49],
      ],
      0.014,
      INK,
    ),
  ];
}

/** It dips below the water, rises again and ends in a curl. */
function arm(height: number): BufferGeometry[] {
  const points: Triple[] = [
    [0.15, -0.02, 0],
    [0.5, -0.17, 0],
    [0.85, -0.22, 0.04],
    [1.08, 0, 0.02],
    [1.1, height * 0.55, -0.04],
    [1.17, height, -0.02],
    [1.33, height + 0.04, 0.02],
    [1.38, height - 0.1, 0.04],
    [1.29, height - 0.15, 0.05],
  ];
  const radius = (along: number): number => 0.16 - 0.135 * along;
  const path = curveThrough(points);
  const sucker = (i: number): BufferGeometry => {
    const along = 0.42 + i * 0.065;
    const { x, y } = path.getTangentAt(along);
    const centre = path
      .getPointAt(along)
      .addScaledVector(new Vector3(y, -x, 0), radius(along) * 0.8);
    return blob(Math.min(radius(along) * 0.45, 0.039), centre.toArray(), PALE);
  };
  return [
    limb(points, radius, ({ y }) => between(SKIN, CROWN, y * 1.5), 10),
    blob(radius(1), points.at(-1) as Triple, CROWN),
    ...times(7, sucker),
  ];
}

/** It faces +z, with the waterline at the origin. Its front arms stay low, to show its face. */
export function octopus(): BufferGeometry[] {
  const heights = [0.7, 0.3, 0.24, 0.55, 0.8, 0.3, 0.24, 0.27];
  const arms = heights.flatMap((height, i) =>
    arm(height).map((part) => part.rotateY(((i + 0.5) * TURN) / 8)),
  );
  return [...head(), ...arms];
}
