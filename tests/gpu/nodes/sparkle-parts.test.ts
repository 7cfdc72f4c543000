import { expect, test } from 'vitest';
import { eachPixel, expectField, fieldOf } from '../../support/fields.ts';
import { from, node } from '../../support/gpu.ts';

test('the table has stars of the chosen species, no larger than their room, and none in the dark', async () => {
  const inputs = {
    density: 1,
    species: 'glint',
    room: 5,
    cellSize: 20,
    fullBelow: 9,
    noneAbove: 10,
  };
  const table = (source) => fieldOf('sparkle-cells', { ...inputs, source }, { width: 64 });
  const lit = await table('#ffffff');
  expect(Math.max(...lit.channel(2))).toBeCloseTo(5 / 20, 3);
  expect(new Set(lit.channel(3).map(Math.floor))).toEqual(new Set([3]));
  expect(Math.max(...(await table('#808080')).channel(2))).toBe(0);
});

test('a star is drawn at its offset in each cell, and reaches no farther than its radius', async () => {
  // A quarter of a cell to the right, with a radius of 0.2 cells, and at full brightness.
  const nodes = { table: node('combine', { x: 0.25, y: 0, z: 0.2, w: 0.9 }) };
  const inputs = { cells: from('table.xyzw'), cellSize: 32 };
  const glow = await fieldOf('sparkle-stars', inputs, { nodes, output: 'glow', width: 64 });
  const fromStar = (x, y) => Math.hypot(((2 * x + 1) % 1) - 0.75, ((2 * y + 1) % 1) - 0.5);
  expectField(glow, (x, y) => (fromStar(x, y) > 0.2 ? 0 : undefined));
  eachPixel(glow, ([light], x, y) => expect(light > 0.1 || fromStar(x, y) > 0.08).toBe(true));
});
