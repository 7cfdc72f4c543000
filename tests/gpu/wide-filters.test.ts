/** Filters that approximate, against the same filters with that turned off. */
import { expect, test } from 'vitest';
import {
  expectClose,
  from,
  graph,
  mean,
  node,
  planOf,
  renderBytes,
  renderValues,
} from '../support/gpu.ts';

const filtered = (type, inputs) =>
  graph({ card: node('test-card'), subject: node(type, { source: from('card'), ...inputs }) });

test.each([
  ['bloom', { strength: 2 }, { precise: true }, 1],
  ['bloom', { strength: 2, radius: 10, levels: 2 }, { precise: true }, 1],
  ['kawase-blur', { kernels: [0, 1, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2] }, { fullSize: true }, 2],
])('%s with %j is within a mean of 1/255 of %j', async (type, inputs, exact, pixelRatio) => {
  const size = { width: 161 * pixelRatio, height: 120 * pixelRatio, pixelRatio };
  const fast = await renderBytes(filtered(type, inputs), size);
  const slow = await renderBytes(filtered(type, { ...inputs, ...exact }), size);
  const errors = [...fast.data].map((value, i) => Math.abs(value - slow.data[i]));
  expect(mean(errors)).toBeGreaterThan(0);
  expect(mean(errors.filter((_, i) => i % 4 < 3))).toBeLessThan(1);
});

test.each([
  ['gaussian-blur', { radius: 8, scale: 0.5 }],
  ['kawase-blur', { kernels: [0, 1, 2, 3, 4, 4, 5] }],
])('a reduced %s takes in every pixel', async (type, inputs) => {
  // One pixel in four is lit, so a copy that skipped pixels would be black or white.
  const specks = node('threshold-matrix', {
    matrix: [
      [1, 0],
      [0, 0],
    ],
    size: 1,
  });
  const doc = graph({
    specks,
    subject: node(type, { source: from('specks.threshold'), ...inputs }),
  });
  expectClose((await renderValues(doc, { width: 96 })).at(48, 48), 0.25, 0.005);
});

test('only the first pass of a scaled Gaussian blur or of bloom is drawn at full size', () => {
  for (const doc of [
    filtered('gaussian-blur', { radius: 20, scale: 0.5 }),
    filtered('bloom', {}),
  ]) {
    const { passes, targets } = planOf(doc);
    const isWhole = ({ target }) => targets.find(({ id }) => id === target)?.scale === 1;
    expect(passes.filter(isWhole)).toEqual([passes[0]]);
  }
});
