import { IcosahedronGeometry, SphereGeometry, Vector3 } from 'three';
import type { BufferGeometry } from 'three';
import { between, faceted, paint, randomSeries, times } from './kit.ts';

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** A ball with flat faces split off it. */
function boulder(random: () => number): BufferGeometry {
  const geometry = new IcosahedronGeometry(1.1, 2);
  const cuts = times(22, (i) => ({
    normal: new Vector3().setFromSphericalCoords(
      1,
      Math.acos(1 - (i + random()) / 11),
      i * GOLDEN_ANGLE + random(),
    ),
    distance: 0.68 + 0.24 * random(),
  }));
  const positions = geometry.getAttribute('position');
  for (let i = 0; i < positions.count; i++) {
    const point = new Vector3().fromBufferAttribute(positions, i);
    for (const { normal, distance } of cuts)
      point.addScaledVector(normal, Math.min(distance - point.dot(normal), 0));
    positions.setXYZ(i, point.x, point.y, point.z);
  }
  return faceted(geometry.scale(1.15, 0.8 + 0.25 * random(), 0.95));
}

/** Few triangles, as pebbles come in thousands. */
function pebble(random: () => number): BufferGeometry {
  return new SphereGeometry(1, 9, 6)
    .rotateZ(random())
    .scale(1, 0.45 + 0.2 * random(), 0.65 + 0.25 * random());
}

/** One rock of about unit radius, with smaller ones around it. */
export function rocks({ count = 1, seed = 0, worn }: Record<string, number>): BufferGeometry[] {
  const random = randomSeries(seed);
  return times(count, (i) => {
    const size = i === 0 ? 1 : (0.45 + 0.3 * random()) / i ** 0.35;
    const reach = i === 0 ? 0 : 0.85 + 0.16 * Math.sqrt(i) + 0.3 * random();
    const shade = 0.2 * random();
    const rock = paint((worn ? pebble : boulder)(random), ({ y }, normal) =>
      between(
        '#5f5d66',
        '#b9b2a8',
        0.35 + shade + 0.35 * y + 0.12 * Math.sin(9 * normal.x + 7 * normal.z),
      ),
    );
    return rock
      .rotateY(random() * 6)
      .scale(size, size, size)
      .translate(reach, 0, 0)
      .rotateY(i * GOLDEN_ANGLE);
  });
}
