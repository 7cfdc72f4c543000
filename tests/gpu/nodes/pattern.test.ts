import { expect, test } from 'vitest';
import { expectField, fieldOf, fract } from '../../support/fields.ts';
import { expectClose, from, largestDifference, mean, node } from '../../support/gpu.ts';

const { abs, floor, hypot, max, PI } = Math;
const nearWhole = (x, reach) => abs(x - Math.round(x)) < reach;

// Hard edges here fall between pixels, so every pixel is black or white.
test.each([
  [
    'linear-gradient',
    { start: [0.25, 0], end: [0.75, 0] },
    (x) => Math.min(max(2 * x + 0.5, 0), 1),
  ],
  [
    'radial-gradient',
    { center: [0.1, 0], radius: 0.4 },
    (x, y) => max(1 - hypot(x - 0.1, y) / 0.4, 0),
  ],
  ['radial-gradient', { shape: 'diamond', radius: 1 }, (x, y) => 1 - abs(x) - abs(y)],
  ['angular-gradient', { angle: 90, count: 2 }, (x, y) => fract(Math.atan2(-x, y) / PI)],
  ['checker', { scale: 4 }, (x, y) => abs(floor(4 * x) + floor(4 * y)) % 2],
  ['stripes', { scale: 2, width: 1 / 3, angle: 90 }, (_, y) => Number(nearWhole(2 * y, 1 / 6))],
  [
    'stripes',
    { scale: 2, shape: 'rings', profile: 'sine' },
    (x, y) => Math.cos(2 * PI * hypot(x, y)) ** 2,
  ],
  ['stripes', { scale: 2, profile: 'sawtooth', phase: 0.25 }, (x) => fract(2 * x - 0.25)],
  [
    'grid',
    { scale: 3, width: 0.25 },
    (x, y) => Number(nearWhole(3 * x, 0.125) || nearWhole(3 * y, 0.125)),
  ],
  [
    'bricks',
    { scale: 3, aspect: 2, mortar: 0.25 },
    (x, y) => Number(!nearWhole(3 * y, 0.125) && !nearWhole(1.5 * x + floor(3 * y) / 2, 0.0625)),
  ],
])('%s %j', async (type, inputs, expected) => {
  expectField(await fieldOf(type, inputs), expected);
});

test.each([
  ['dots', { layout: 'square' }, PI * 0.09],
  ['dots', {}, (PI * 0.09) / (Math.sqrt(3) / 2)],
  ['hexagons', { width: 0.2 }, 1 - 0.8 ** 2],
  ['truchet', { width: 0.2 }, (0.2 * PI) / 2],
  ['truchet', { width: 0.2, shape: 'diagonals' }, 0.2 * Math.SQRT2],
])('%s %j covers the area that geometry gives', async (type, inputs, area) => {
  expectClose(
    mean((await fieldOf(type, { ...inputs, scale: 12 }, { width: 250 })).channel()),
    area,
    0.01,
  );
});

test('the lines of truchet tiles meet at the middle of every edge', async () => {
  const picture = await fieldOf('truchet', { scale: 4, width: 0.3 }, { width: 96 });
  expectField(picture, (x, y) =>
    nearWhole(4 * x, 0.03) && nearWhole(4 * y + 0.5, 0.03) ? 1 : undefined,
  );
});

test('patterns finer than a pixel fade to their mean', async () => {
  expectField(await fieldOf('checker', { scale: 1003 }), () => 0.5, 0.02);
  expectField(await fieldOf('stripes', { scale: 1003, width: 0.2 }), () => 0.2, 0.02);
});

test('tiling a pattern draws no seam', async () => {
  const nodes = { checks: node('checker', { scale: 2 }) };
  const tiled = await fieldOf('tile', { source: from('checks'), count: 2 }, { nodes, width: 50 });
  const moved = await fieldOf(
    'checker',
    { scale: 4, point: from('shifted') },
    { nodes: { shifted: node('add', { a: from('point'), b: 0.25 }) }, width: 50 },
  );
  expect(largestDifference(tiled, moved)).toBeLessThan(1e-3);
});

test('each brick has one random value', async () => {
  const picture = await fieldOf(
    'bricks',
    { scale: 4, aspect: 2, stagger: 0 },
    { output: 'random' },
  );
  expect(new Set(picture.channel()).size).toBe(8);
});
