/** Compares an imported shader with what its own host draws. */
import { expect } from 'vitest';
import { dataUrl } from '../../src/assets/media-file.ts';
import { setInputPicture } from '../../src/graph/editing/input-picture.ts';
import { largestDifference, renderBytes } from './gpu.ts';
import { samplePicture } from './shaders.ts';

export const [WIDTH, HEIGHT, TIME] = [18, 12, 1.25];
export const INPUT = samplePicture(WIDTH, HEIGHT);

/** `values` are for the graph's parameters. */
export function drawImported(doc, { input = INPUT, values = {}, ...take } = {}) {
  setInputPicture(doc, {
    kind: 'image',
    asset: { name: 'input.png', data: dataUrl('image/png', input.file) },
  });
  for (const [name, value] of Object.entries(values)) doc.parameters[name].value = value;
  return renderBytes(doc, { width: WIDTH, height: HEIGHT, time: TIME, ...take });
}

export async function expectSame(doc, expected, { within = 1, ...options } = {}) {
  const ours = await drawImported(doc, options);
  expect(new Set(expected.data).size).toBeGreaterThan(5);
  expect(largestDifference(ours, expected)).toBeLessThanOrEqual(within);
}
