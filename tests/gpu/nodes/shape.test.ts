import { describe, expect, test } from 'vitest';
import { expectField, fieldOf, SLICE, turned } from '../../support/fields.ts';
import { evaluate, expectClose, from, mean, node } from '../../support/gpu.ts';

const { abs, hypot, max, min, PI } = Math;
const range = (count, make) => Array.from({ length: count }, (_, i) => make(i));

/** The signed distance to any outline, by trying all its sides and counting those to the right. */
function polygon(corners) {
  return (x, y) => {
    let [nearest, sign] = [Infinity, 1];
    corners.forEach(([ax, ay], i) => {
      const [bx, by] = corners.at(i - 1);
      const [dx, dy] = [bx - ax, by - ay];
      const t = min(max(((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy), 0), 1);
      nearest = min(nearest, hypot(x - ax - t * dx, y - ay - t * dy));
      if (ay > y !== by > y && x < ax + ((y - ay) * dx) / dy) sign = -sign;
    });
    return sign * nearest;
  };
}

const grown = (shape, amount) => (x, y) => shape(x, y) - amount;
const open = (corners) => (x, y) =>
  abs(polygon([...corners, ...corners.slice(1, -1).reverse()])(x, y));
const spokes = (count, radius) => range(count, (i) => turned([0, radius(i)], (360 * i) / count));
const oblong = (x, y) => [
  [x, y],
  [-x, y],
  [-x, -y],
  [x, -y],
];
const arms = range(4, (i) =>
  [
    [0.1, 0.1],
    [0.1, 0.3],
    [-0.1, 0.3],
  ].map((corner) => turned(corner, 90 * i)),
).flat();

test.each([
  [
    'sdf-circle',
    { center: [0.1, 0] },
    polygon(spokes(200, () => 0.3).map(([x, y]) => [x + 0.1, y])),
  ],
  [
    'sdf-ellipse',
    { size: [0.8, 0.3] },
    polygon(spokes(200, () => 1).map(([x, y]) => [0.4 * x, 0.15 * y])),
  ],
  [
    'sdf-ellipse',
    { size: [0.1, 0.7] },
    polygon(spokes(200, () => 1).map(([x, y]) => [0.05 * x, 0.35 * y])),
  ],
  ['sdf-rectangle', { angle: 20 }, polygon(oblong(0.35, 0.25).map((corner) => turned(corner, 20)))],
  ['sdf-rectangle', { rounding: 0.1 }, grown(polygon(oblong(0.25, 0.15)), 0.1)],
  ['sdf-polygon', { sides: 5 }, polygon(spokes(5, () => 0.35))],
  ['sdf-polygon', { sides: 3, rounding: 0.05 }, grown(polygon(spokes(3, () => 0.25)), 0.05)],
  ['sdf-star', {}, polygon(spokes(10, (i) => (i % 2 ? 0.18 : 0.4)))],
  ['sdf-cross', { thickness: 0.2 }, polygon(arms)],
  [
    'sdf-line',
    {},
    grown(
      open([
        [-0.3, -0.2],
        [0.3, 0.2],
      ]),
      0.03,
    ),
  ],
  ['sdf-arc', { sweep: 200 }, grown(open(range(101, (i) => turned([0, 0.3], -2 * i))), 0.04)],
])('%s %j is the distance to its outline', async (type, inputs, expected) => {
  expectField(await fieldOf(type, inputs, { output: 'distance' }), expected);
});

const lathed = (shape) => (x, y, z) => shape(hypot(x, z), y);
const ball = (radius) => (x, y, z) => hypot(x, y, z) - radius;
const block =
  (half) =>
  (...place) => {
    const beyond = place.map((part, axis) => abs(part) - half[axis]);
    return max(...beyond) < 0 ? max(...beyond) : hypot(...beyond.filter((part) => part > 0));
  };
const union = (centres, radius) => (x, y, z) =>
  min(...centres.map(([a, b, c]) => ball(radius)(x - a, y - b, z - c)));

const PARTS = {
  ...SLICE.nodes,
  ball: node('sdf-sphere', { radius: 0.2 }),
  brick: node('sdf-box', { size: [0.2, 0.4, 0.8], rounding: 0 }),
  card: node('sdf-rectangle', { size: [0.6, 0.2] }),
};

test.each([
  ['sdf-sphere', { center: [0.1, 0.2, 0.3] }, union([[0.1, 0.2, 0.3]], 0.4)],
  [
    'sdf-box',
    { size: [1, 0.6, 0.8], rounding: 0.1 },
    (...place) => block([0.4, 0.2, 0.3])(...place) - 0.1,
  ],
  [
    'sdf-torus',
    {},
    union(
      spokes(400, () => 0.35).map(([x, z]) => [x, 0, z]),
      0.12,
    ),
  ],
  ['sdf-cylinder', { rounding: 0 }, lathed(polygon(oblong(0.3, 0.35)))],
  [
    'sdf-cone',
    { radius: 0.6, topRadius: 0.2 },
    lathed(
      polygon([
        [0.6, -0.35],
        [0.2, 0.35],
        [-0.2, 0.35],
        [-0.6, -0.35],
      ]),
    ),
  ],
  [
    'sdf-capsule',
    {},
    union(
      range(201, (i) => [i / 500 - 0.2, i / 500 - 0.2, 0]),
      0.15,
    ),
  ],
  ['sdf-plane', { normal: [0, 3, 4], center: [0, 1, 0] }, (_, y, z) => 0.6 * (y - 1) + 0.8 * z],
  [
    'sdf-gyroid',
    { period: 2 * PI, thickness: 0 },
    (x, y, z) =>
      abs(Math.sin(x) * Math.cos(y) + Math.sin(y) * Math.cos(z) + Math.sin(z) * Math.cos(x)) /
      Math.sqrt(3),
  ],
  [
    'sdf-extrude',
    { shape: from('card.distance'), depth: 0.8, rounding: 0 },
    block([0.3, 0.1, 0.4]),
  ],
  [
    'sdf-revolve',
    { shape: from('card.distance'), angle: 90 },
    lathed(polygon(oblong(0.1, 0.3).map(([x, y]) => [x + 0.6, y]))),
  ],
  [
    'sdf-transform',
    { shape: from('brick'), offset: [0.1, 0, 0], rotation: [90, 90, 0], scale: 2 },
    (x, y, z) => block([0.4, 0.8, 0.2])(x - 0.1, y, z),
  ],
  [
    'sdf-repeat',
    { shape: from('ball'), spacing: 0.5, count: [2, 0, 1] },
    union(
      range(14, (i) => [i % 2 ? 0.25 : -0.25, Math.floor(i / 2) / 2 - 1.5, 0]),
      0.2,
    ),
  ],
  [
    'sdf-radial-repeat',
    { shape: from('ball'), count: 5, radius: 0.7 },
    union(
      spokes(5, () => 0.7).map(([z, x]) => [x, 0, z]),
      0.2,
    ),
  ],
  [
    'sdf-mirror',
    { shape: from('ball'), axes: 'xz' },
    union(
      oblong(0.5, 0.5).map(([x, z]) => [x, 0, z]),
      0.2,
    ),
  ],
  [
    'sdf-twist',
    { shape: from('brick'), radius: 0 },
    (x, y, z) => {
      const [across, deep] = turned([x, z], 90 * y);
      return block([0.1, 0.2, 0.4])(across, y, deep);
    },
  ],
])('%s %j over a slanted slice of space', async (type, inputs, expected) => {
  const picture = await fieldOf(
    type,
    { ...inputs, position: from('space') },
    { nodes: PARTS, width: 16 },
  );
  expectField(picture, (x, y) => expected(...SLICE.at(x, y)));
});

test.each([
  ['sdf-union', { a: 0.3, b: -0.2, smoothness: 0 }, -0.2, 1],
  ['sdf-union', { a: 0.3, b: 0.3, smoothness: 0.4 }, 0.2, 0.5],
  ['sdf-union', { a: 0.1, b: 0.5, smoothness: 0.4 }, 0.1, 0],
  ['sdf-intersection', { a: 0.3, b: -0.2 }, 0.3, 0],
  ['sdf-intersection', { a: 0.3, b: 0.3, smoothness: 0.4 }, 0.4, 0.5],
  ['sdf-difference', { a: -0.3, b: -0.2 }, 0.2, 1],
  ['sdf-difference', { a: -0.1, b: 0.4 }, -0.1, 0],
])('%s of %j', async (type, inputs, distance, blend) => {
  expectClose(await evaluate(type, inputs), distance);
  expectClose(await evaluate(type, inputs, { output: 'blend' }), blend);
});

test('growing and hollowing', async () => {
  expectClose(await evaluate('sdf-offset', { distance: 0.3, amount: 0.1 }), 0.2);
  expectClose(await evaluate('sdf-shell', { distance: -0.3, thickness: 0.2 }), 0.2);
});

describe('painting', () => {
  const nodes = {
    disc: node('sdf-circle'),
    steep: node('multiply', { a: from('disc.distance'), b: 50 }),
  };
  const mask = async (type, inputs) =>
    (await fieldOf(type, inputs, { nodes, output: 'mask', width: 48 })).channel();

  test.each([
    ['sdf-circle', {}],
    ['sdf-fill', { distance: from('disc.distance') }],
    ['sdf-fill', { distance: from('steep') }],
  ])('%s %j covers the area of the disc, with an edge one pixel wide', async (type, inputs) => {
    const coverage = await mask(type, inputs);
    expectClose(mean(coverage), PI * 0.09, 1e-3);
    expectClose(coverage.filter((share) => share > 0 && share < 1).length, 2 * PI * 0.3 * 48, 12);
  });

  test.each([0.1, 0.004])(
    'a stroke %f wide holds the ink of its length times its width',
    async (width) => {
      const coverage = await mask('sdf-stroke', { distance: from('disc.distance'), width });
      expectClose(mean(coverage) / (2 * PI * 0.3 * width), 1, 0.1);
    },
  );

  test('a glow halves over its radius, and is painted over the background', async () => {
    const inputs = { distance: 0.2, radius: 0.1, color: '#ff0000' };
    expectClose(await evaluate('sdf-glow', inputs), [1, 0, 0, 0.25]);
    expectClose(
      await evaluate('sdf-glow', { ...inputs, background: '#0000ff' }),
      [0.25, 0, 0.75, 1],
    );
  });

  test.each(['cell-grid', 'hex-tile'])(
    'a shape in a %s leaves the borders of the cells clean',
    async (type) => {
      const cells = node(type, type === 'cell-grid' ? { size: 13, stagger: 0.5 } : { count: 5 });
      const inputs = { point: from('cells.point'), radius: 0.2 };
      const draw = async (output) =>
        (await fieldOf('sdf-circle', inputs, { nodes: { cells }, output, width: 64 })).channel();
      const distances = await draw('distance');
      expect(max(...(await draw('mask')).filter((_, i) => distances[i] > 0.1))).toBe(0);
    },
  );
});

describe('raymarch-sdf', () => {
  const nodes = {
    ball: node('sdf-sphere', { radius: 1 }),
    floor: node('sdf-plane', { center: [0, -1, 0] }),
    both: node('sdf-union', { a: from('ball'), b: from('floor'), smoothness: 0 }),
    camera: node('camera', { position: [0, 0, 3], fov: 90 }),
    noon: node('sun', { elevation: PI / 2 }),
  };

  /** Where the ray through a point meets the ball, by the quadratic formula. Nothing near the outline. */
  function meeting(x, y) {
    const ray = [x, y, -0.5].map((part) => part / hypot(x, y, 0.5));
    const square = 9 * ray[2] ** 2 - 8;
    if (abs(square) < 0.1) return undefined;
    const distance = square > 0 ? -3 * ray[2] - Math.sqrt(square) : 30;
    return {
      hit: square > 0,
      distance,
      ray,
      place: ray.map((part, axis) => part * distance + (axis === 2 ? 3 : 0)),
    };
  }

  test.each([
    ['hit', ({ hit }) => Number(hit)],
    ['distance', ({ distance }) => distance],
    ['view', ({ ray }) => ray.map((part) => -part)],
    ['normal', ({ hit, place }) => (hit ? place : undefined)],
    ['color', ({ hit, place }) => (hit ? place : undefined)],
  ])('%s of a ball', async (output, expected) => {
    const inputs = { shape: from('ball'), camera: from('camera'), color: from('position') };
    const picture = await fieldOf('raymarch-sdf', inputs, { nodes, output });
    expectField(picture, (x, y) => meeting(x, y) && expected(meeting(x, y)), 5e-3);
  });

  /** An output on the floor, at a distance from where the ball rests. */
  async function onFloor(output, x, inputs) {
    const ray = { origin: [x, -0.99, 0], direction: [0, -1, 0] };
    const all = { shape: from('both'), sun: from('noon'), ...ray, ...inputs };
    return (await fieldOf('raymarch-sdf', all, { nodes, output, width: 1 })).at(0, 0)[0];
  }

  test('a shadow is full within the outline, and softness widens its edge', async () => {
    expectClose(await onFloor('shadow', 0.98), 0);
    // The way up passes the ball at 0.05 after 1 unit: half the penumbra's width of 0.1.
    expectClose(await onFloor('shadow', 1.05), 0.5, 0.03);
    expectClose(await onFloor('shadow', 1.2), 1);
    expect(await onFloor('shadow', 1.2, { softness: 0.5 })).toBeLessThan(0.85);
  });

  test('the floor darkens towards the crease', async () => {
    expectClose(await onFloor('occlusion', 3), 1, 0.01);
    const [near, nearer] = [await onFloor('occlusion', 0.8), await onFloor('occlusion', 0.3)];
    expect(near).toBeLessThan(0.9);
    expect(nearer).toBeLessThan(near - 0.2);
  });

  test.each([0.5, 1.05, 3])(
    'a lighting node lights the floor at %f as it does itself',
    async (x) => {
      const ray = { origin: [x, -0.99, 0], direction: [0, -1, 0] };
      const march = node('raymarch-sdf', { shape: from('both'), sun: from('noon'), ...ray });
      const wires = ['color', 'normal', 'sun', 'ambient'].map((name) => [
        name,
        from(`march.${name}`),
      ]);
      const lit = await fieldOf('lambert', Object.fromEntries(wires), {
        nodes: { ...nodes, march },
        width: 1,
      });
      expectClose(lit.at(0, 0), await onFloor('out', x));
    },
  );

  test('open floor is lit by the sun and the ambient light', async () => {
    expectClose(await onFloor('out', 3, { color: 0.5, ambient: 0.2 }), 0.6, 0.005);
  });
});
