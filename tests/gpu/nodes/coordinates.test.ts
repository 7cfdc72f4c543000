import { describe, expect, test } from 'vitest';
import { eachPixel, expectField, fieldOf, fract, turned } from '../../support/fields.ts';
import { evaluate, expectClose, from, graph, node, planOf } from '../../support/gpu.ts';

const { abs, atan2, hypot, PI } = Math;
const scaled = (vector, factor) => vector.map((part) => part * factor);
const centred = (x) => fract(x) - 0.5;

// With Point as the source, each pixel shows where it was read from.
const WARPS = [
  [
    'transform',
    { offset: [0.1, 0.2], angle: 90, scale: 2, stretch: [-1, 2] },
    (x, y) => [-(y - 0.2) / 2, -(x - 0.1) / 4],
  ],
  [
    'transform',
    { skew: 0.5, scale: 2, center: [0, 0.2] },
    (x, y) => [(x - 0.5 * (y - 0.2)) / 2, 0.1 + y / 2],
  ],
  ['scroll', { velocity: [0.1, -0.2] }, (x, y) => [x - 0.2, y + 0.4]],
  ['scroll', { velocity: 0, spin: 15 }, (x, y) => turned([x, y], -30)],
  ['fit', { aspect: 3 }, (x, y) => [2 * x, 2 * y]],
  ['fit', { aspect: 0.75, mode: 'cover' }, (x, y) => [x / 2, y / 2]],
  ['fit', { aspect: 3, mode: 'stretch' }, (x, y) => [2 * x, y]],
  ['tile', { count: [3, 2] }, (x, y) => [centred(3 * x + 1.5), centred(2 * y)]],
  [
    'tile',
    { count: 2, stagger: 0.5 },
    (x, y) => [centred(2 * x + (y > 0 ? 0.5 : 0)), centred(2 * y)],
  ],
  [
    'tile',
    { count: 2, shape: 'picture', mirror: true },
    (x, y) => [0.75 - 2 * abs(x), 0.5 - 2 * abs(y)],
  ],
  ['mirror', { center: [0.1, 0] }, (x, y) => [0.1 + abs(x - 0.1), y]],
  ['mirror', { angle: 45 }, (x, y) => (x + y > 0 ? [x, y] : [-y, -x])],
  [
    'kaleidoscope',
    { count: 4, angle: 0 },
    (x, y) => [Math.max(abs(x), abs(y)), Math.min(abs(x), abs(y))],
  ],
  ['kaleidoscope', { count: 2, mirror: false }, (x, y) => (y > 0 ? [x, y] : [-x, -y])],
  ['polar', { repeats: 2 }, (x, y) => [atan2(x, y) / PI, 2 * hypot(x, y) - 0.5]],
  [
    'polar',
    { mode: 'logarithmic' },
    (x, y) => scaled([atan2(x, y), Math.log(2 * hypot(x, y))], 0.5 / PI),
  ],
  ['polar', { mode: 'tunnel' }, (x, y) => scaled([atan2(x, y), -0.5 / hypot(x, y)], 0.5 / PI)],
  ['polar', { mode: 'unwrap' }, (x, y) => turned([0, (y + 0.5) / 2], -360 * x)],
  ['twirl', { angle: 90 }, (x, y) => turned([x, y], -90 * Math.max(1 - 2 * hypot(x, y), 0) ** 2)],
  ['lens', { amount: Math.log(16) }, (x, y) => scaled([x, y], 16 ** (x * x + y * y) / 2)],
  [
    'bulge',
    { amount: 0.5 },
    (x, y) => scaled([x, y], 1 - Math.max(1 - 4 * (x * x + y * y), 0) ** 2 / 2),
  ],
  [
    'ripple',
    { shape: 'horizontal', amount: 0.1, wavelength: 0.5, speed: 0.125 },
    (x, y) => [x, y + 0.1 * Math.cos(4 * PI * x)],
  ],
  [
    'ripple',
    { amount: 0.1, wavelength: 0.2 },
    (x, y) =>
      hypot(x, y) > 0.1
        ? scaled([x, y], 1 - (0.1 * Math.sin(10 * PI * hypot(x, y))) / hypot(x, y))
        : undefined,
  ],
  ['displace', { by: [1, 0], amount: 0.2, midpoint: 0.5 }, (x, y) => [x - 0.1, y + 0.1]],
  ['domain-warp', { noise: 0.75, amount: 0.2 }, (x, y) => [x + 0.1, y + 0.1]],
  ['pixelate', { size: 4 }, (x, y) => [x, y].map((part) => (Math.floor(4 * part) + 0.5) / 4)],
  ['sample', { uv: [0.75, 0.25] }, () => [0.375, -0.25]],
  ['seamless', { overlap: 0.25 }, (x, y) => (abs(x) < 0.25 && y < 0.25 ? [x, y] : undefined)],
];

test.each(WARPS)('%s %j', async (type, inputs, expected) => {
  const take = { width: 24, height: 16, time: 2 };
  expectField(await fieldOf(type, { ...inputs, source: from('point') }, take), expected);
});

test('warps chain through their points as they do through their sources, in one pass', async () => {
  const nodes = { moved: node('transform', { offset: [0.1, 0] }) };
  const picture = await fieldOf(
    'mirror',
    { point: from('moved.point') },
    { nodes, output: 'point' },
  );
  expectField(picture, (x, y) => [abs(x - 0.1), y]);

  const wrapped = graph({
    noise: node('fbm'),
    folded: node('mirror', { source: from('noise') }),
    wound: node('twirl', { source: from('folded') }),
  });
  expect(planOf(wrapped).passes).toHaveLength(1);
});

test('fit masks what lies outside the design', async () => {
  expectField(await fieldOf('fit', { aspect: 2 }, { output: 'mask' }), (_, y) =>
    Number(abs(y) < 0.25),
  );
});

test('a hexagonal tile is the nearest of a triangular lattice', async () => {
  const sites = [];
  for (let row = -3; row <= 3; row++)
    for (let column = -4; column <= 4; column++)
      sites.push([column + row / 2, (row * Math.sqrt(3)) / 2]);
  expectField(
    await fieldOf('hex-tile', { count: 3.1 }, { output: 'point' }),
    (x, y) =>
      sites
        .map(([sx, sy]) => [3.1 * x - sx, 3.1 * y - sy])
        .sort((a, b) => hypot(...a) - hypot(...b))[0],
  );
});

test('a domain warp moves each axis by its own noise, within its amount', async () => {
  const shifts = [];
  eachPixel(await fieldOf('domain-warp', { amount: 0.2 }, { output: 'point' }), ([u, v], x, y) =>
    shifts.push([u - x, v - y]),
  );
  expect(Math.max(...shifts.flat().map(abs))).toBeLessThan(0.2);
  expect(Math.max(...shifts.map(([x, y]) => abs(x - y)))).toBeGreaterThan(0.1);
});

describe('cell-grid', () => {
  const cell = (output, inputs) =>
    evaluate(
      'cell-grid',
      { uv: [0.374, 0.567], size: 8, ...inputs },
      { output, width: 80, height: 60, pixelRatio: 0.1 },
    );

  test('at 800 × 600', async () => {
    expectClose(await cell('index'), [37, 42]);
    expectClose(await cell('corner'), [0.37, 0.56]);
    expectClose(await cell('center'), [0.375, 340 / 600]);
    expectClose(await cell('local'), [0.4, 0.525]);
    expectClose(await cell('point', { aspect: 2 }), [0.4, 0.025]);
  });

  test('odd columns drop, or odd rows move left', async () => {
    expectClose(await cell('corner', { stagger: 0.5 }), [0.37, 340 / 600]);
    expectClose(await cell('corner', { stagger: 0.5, staggered: 'rows' }), [0.37, 0.56]);
    expectClose(await cell('corner', { stagger: 0.25, staggered: 'rows', uv: [0.374, 0.58] }), [
      0.3675,
      344 / 600,
    ]);
  });

  test('reads its source at the centre of a square cell', async () => {
    const picture = await fieldOf(
      'cell-grid',
      { source: from('point'), size: 4 },
      { width: 16, height: 8 },
    );
    expectField(picture, (x, y) => [x, y].map((part) => (Math.floor(2 * part) + 0.5) / 2));
  });
});

test('sample-3d reads a field in space', async () => {
  expectField(await fieldOf('sample-3d', { source: from('position'), position: [1, 2, 3] }), () => [
    1, 2, 3,
  ]);
});

test.each([
  [
    [0, 1, 0],
    [1, 3],
  ],
  [
    [-1, 0, 0],
    [3, 2],
  ],
  [
    [0.6, 0, 0.6],
    [2, 2],
  ],
])('triplanar facing %j', async (normal, expected) => {
  expectField(
    await fieldOf('triplanar', { source: from('point'), position: [1, 2, 3], normal }),
    () => expected,
  );
});

test.each(['x', 'y'])(
  'supersampling finds the share of a pixel beyond an edge in %s',
  async (axis) => {
    const nodes = {
      parts: node('split', { value: from('point') }),
      edge: node('step', { edge: 0.25, value: from(`parts.${axis}`) }),
    };
    expectField(
      await fieldOf('supersample', { source: from('edge') }, { nodes, width: 1 }),
      () => 0.25,
    );
  },
);
