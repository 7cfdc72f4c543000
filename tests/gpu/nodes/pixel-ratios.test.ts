import { describe, expect, test } from 'vitest';
import { Player } from '../../../src/runtime/player.ts';
import { renderFrames } from '../../../src/runtime/capture.ts';
import {
  expectClose,
  from,
  graph,
  largestDifference,
  mean,
  node,
  picture,
  planOf,
  renderBytes,
  renderer,
} from '../../support/gpu.ts';

const uv = node('uv');
const grid = (inputs) => ({ n: node('cell-grid', { size: 3, ...inputs }) });

/** Each takes the side of its cell in pixels. */
const PATTERNS = {
  'bayer-dither': (size) => graph({ n: node('bayer-dither', { size }) }, 'n.threshold'),
  'threshold-matrix': (size) => graph({ n: node('threshold-matrix', { size }) }, 'n.threshold'),
  'white-noise': (size) => graph({ n: node('white-noise', { size }) }),
  'blue-noise': (spacing) => graph({ n: node('blue-noise', { spacing }) }),
  halftone: (spacing) => graph({ n: node('halftone', { source: '#aaa', spacing }) }),
  pixelate: (size) => graph({ uv, n: node('pixelate', { source: from('uv'), size }) }),
  'cell-grid': (size) => graph(grid({ size }), 'n.local'),
};

async function atRatios(doc, ratios, width = 48) {
  const player = new Player(renderer);
  expect(await player.load(planOf(doc))).toEqual([]);
  const pictures = [];
  for (const pixelRatio of ratios)
    pictures.push(picture(await renderFrames(player, { width, height: width, pixelRatio })));
  player.dispose();
  return pictures;
}

/** The greatest change from any pixel to the one that lies `across` and `up` from it. */
function changeOver({ width, height, at }, across, up) {
  let most = 0;
  for (let y = 0; y + up < height; y++)
    for (let x = 0; x + across < width; x++)
      most = Math.max(most, ...at(x, y).map((v, i) => Math.abs(v - at(x + across, y + up)[i])));
  return most;
}

describe('at a fractional pixel ratio', () => {
  test.each(Object.keys(PATTERNS))('all cells of %s are equally wide', async (type) => {
    // Three pixels are 3.75, 4.2 and 3.6 device pixels.
    const whole = await renderBytes(PATTERNS[type](4), { width: 48 });
    expect(new Set(whole.channel()).size).toBeGreaterThan(1);
    for (const found of await atRatios(PATTERNS[type](3), [1.25, 1.4, 1.2]))
      expect(largestDifference(found, whole)).toBeLessThanOrEqual(1);
  });

  test.each([
    ['dot-screen', { tone: 0.6, spacing: 3, angle: 0 }],
    ['line-screen', { tone: 0.6, spacing: 3, angle: 90 }],
    ['crt', { source: '#888', pitch: 3, curvature: 0 }],
  ])('%s repeats exactly, and so does not beat', async (type, inputs) => {
    const [four, five] = await atRatios(graph({ n: node(type, inputs) }), [1.25, 1.75]);
    expect(changeOver(four, 1, 1)).toBeGreaterThan(20);
    for (const [found, side] of [
      [four, 4],
      [five, 5],
    ])
      expect(Math.max(changeOver(found, side, 0), changeOver(found, 0, side))).toBeLessThanOrEqual(
        1,
      );
  });

  test('narrow and staggered cells are all alike', async () => {
    const doc = graph(grid({ size: 4, aspect: 0.6, stagger: 0.5 }), 'n.local');
    const [found] = await atRatios(doc, [1.25]);
    expect(Math.max(changeOver(found, 6, 0), changeOver(found, 0, 5))).toBeLessThanOrEqual(1);
    expectClose(found.at(3, 2), found.at(0, 0), 1);
  });

  test('a dither keeps the mean of its colour', async () => {
    const doc = graph({ n: node('bayer-dither', { source: '#20a0e0', size: 1 }) }, 'n.color');
    for (const { channel } of await atRatios(doc, [0.5, 1.1, 1.25, 1.5, 2.625]))
      expectClose(
        [0, 1, 2].map((i) => mean(channel(i))),
        [0x20, 0xa0, 0xe0],
        1.5,
      );
  });
});

test('at a whole pixel ratio, a cell of any size keeps that size', async () => {
  const [found] = await atRatios(PATTERNS['cell-grid'](2.4), [1]);
  expect(changeOver(found, 12, 12)).toBeLessThanOrEqual(1);
  expect(changeOver(found, 2, 0)).toBeGreaterThan(20);
});
