import { expect, test } from 'vitest';
import { eachPixel, expectField, fieldOf } from '../../support/fields.ts';
import { from, node } from '../../support/gpu.ts';

test('on a bowl, a ring stands the square of its radius above its middle', async () => {
  const nodes = { bowl: node('dot-product', { a: from('point'), b: from('point') }) };
  const picture = await fieldOf(
    'laplacian',
    { source: from('bowl'), radius: 8 },
    { nodes, width: 32 },
  );
  expectField(picture, (x, y) => (Math.hypot(x, y) < 0.2 ? 0.25 ** 2 : undefined));
});

test('smoothing brings a jagged edge nearer to its true coverage, and leaves a level one sharp', async () => {
  const smoothed = (slope) => {
    const nodes = {
      side: node('dot-product', { a: from('point'), b: [-slope, 1] }),
      edge: node('step', { edge: 0, value: from('side') }),
    };
    return fieldOf('smooth-edges', { source: from('edge') }, { nodes, width: 32 });
  };
  let [before, after] = [0, 0];
  eachPixel(await smoothed(0.23), ([found], x, y) => {
    const coverage = Math.min(Math.max(0.5 + 32 * (y - 0.23 * x), 0), 1);
    before += (Math.round(coverage) - coverage) ** 2;
    after += (found - coverage) ** 2;
  });
  expect(after).toBeLessThan(before / 4);
  expectField(await smoothed(0), (_, y) => Number(y > 0));
});
