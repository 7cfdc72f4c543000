import { expect, test } from 'vitest';
import { exported, HOSTS } from '../../support/export-match.ts';
import { from, graph, mean, node, picture, renderBytes } from '../../support/gpu.ts';

const TAKE = { width: 32, height: 64, time: 0, frames: 1, fps: 60 };

/** From 10 to 12 of 255, left to right. */
function darkRamp(dither) {
  const doc = graph({
    uv: node('uv'),
    level: node('dot-product', { a: from('uv'), b: [2 / 255, 0] }),
    lifted: node('add', { a: from('level'), b: 10 / 255 }),
    grey: node('from-srgb', { rgb: from('lifted') }),
  });
  if (dither) doc.nodes.result.inputs.dither = true;
  return doc;
}

/** How far the mean of a column lies from the true ramp, at most. */
function banding({ at, width, height }) {
  const errors = Array.from({ length: width }, (_, x) => {
    const column = Array.from({ length: height }, (_, y) => at(x, y)[1]);
    return Math.abs(mean(column) - 10 - (2 * (x + 0.5)) / width);
  });
  return Math.max(...errors);
}

test('dither is off by default, and takes the bands out of a dark ramp in every export', async () => {
  expect(banding(await renderBytes(darkRamp(false), TAKE))).toBeGreaterThan(0.4);
  const shown = await renderBytes(darkRamp(true), { ...TAKE, compile: { live: true } });
  expect(banding(shown)).toBeLessThan(0.08);
  for (const [format, play] of Object.entries(HOSTS)) {
    const { files } = await exported(darkRamp(true), format);
    const found = picture({ ...TAKE, ...(await play(files, TAKE)) });
    expect(banding(found), format).toBeLessThan(0.08);
  }
});

test.each([
  ['#000000', [0, 0, 0, 255]],
  ['#0180ff80', [1, 128, 255, 128]],
])('dither leaves %s as it is', async (color, bytes) => {
  const doc = { tidewire: 1, nodes: { result: node('output', { color, dither: true }) } };
  const { data } = await renderBytes(doc, { width: 16 });
  expect([...data]).toEqual(Array(256).fill(bytes).flat());
});
