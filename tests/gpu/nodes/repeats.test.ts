import { test } from 'vitest';
import { expectField, fieldOf, SLICE, turned } from '../../support/fields.ts';
import { from, node } from '../../support/gpu.ts';

const RADIUS = 0.04;
const range = (count) => Array.from({ length: count }, (_, i) => i);

/** The distance of a repeated ball must be that to the nearest of all its copies. */
async function expectCopies(type, inputs, center, copies) {
  const nodes = { ...SLICE.nodes, ball: node('sdf-sphere', { center, radius: RADIUS }) };
  const wires = { shape: from('ball'), position: from('space') };
  expectField(await fieldOf(type, { ...inputs, ...wires }, { nodes, width: 32 }), (x, y) => {
    const here = SLICE.at(x, y);
    const reaches = copies.map((copy) => Math.hypot(...copy.map((side, i) => side - here[i])));
    return Math.min(...reaches) - RADIUS;
  });
}

test.each([
  ['near', [4, 1, 1], [0.15, 0, 0]],
  ['near', [3, 2, 5], [-0.14, 0.2, 0.1]],
  ['near', [0, 0, 0], [0.15, -0.2, -0.1]],
  ['wide', [2, 0, 4], [0.5, -0.6, 0.3]],
  ['own', [3, 2, 0], [0, 0, 0]],
])('a %s search of %j copies finds a ball at %j', async (search, count, center) => {
  const spacing = [0.4, 0.5, 0.3];
  const [xs, ys, zs] = count
    .map((copies) => copies || 13)
    .map((copies, i) =>
      range(copies).map((at) => (at - (copies - 1) / 2) * spacing[i] + center[i]),
    );
  const copies = xs.flatMap((x) => ys.flatMap((y) => zs.map((z) => [x, y, z])));
  await expectCopies('sdf-repeat', { spacing, count, search }, center, copies);
});

test.each([
  ['near', 5, [0.1, 0, 0.35]],
  ['near', 2, [-0.3, 0.1, -0.5]],
  ['near', 1, [0, 0, 0.3]],
  ['wide', 12, [0, 0, -0.5]],
  ['own', 7, [0, 0.2, 0]],
])('a %s search of a ring of %i finds a ball at %j', async (search, count, center) => {
  const copies = range(count).map((i) => {
    const [x, z] = turned([0.6 + center[0], center[2]], (360 * i) / count);
    return [x, center[1], z];
  });
  await expectCopies('sdf-radial-repeat', { count, radius: 0.6, search }, center, copies);
});
