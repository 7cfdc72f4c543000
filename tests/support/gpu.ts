import { expect } from 'vitest';
import { renderFloats, renderFrames } from '../../src/runtime/capture.ts';
import { Player } from '../../src/runtime/player.ts';
import { createRenderer } from '../../src/runtime/renderer.ts';
import { graph, node, planOf } from './graphs.ts';

export { from, graph, node, planOf } from './graphs.ts';

/** One context for all tests, as a browser allows only a few. */
export const renderer = createRenderer();

export function picture({ width, height, data }) {
  /** RGBA of a pixel, counted from the bottom left like uv. */
  const at = (x, y) => [...data.subarray(((height - 1 - y) * width + x) * 4).subarray(0, 4)];
  const channel = (index = 0) =>
    Array.from({ length: width * height }, (_, i) => data[i * 4 + index]);
  return { width, height, data, at, channel };
}

async function run(capture, doc, { width = 8, height = width, compile = {}, ...take }) {
  const player = new Player(renderer);
  try {
    expect(await player.load(planOf(doc, compile))).toEqual([]);
    return picture(await capture(player, { width, height, ...take }));
  } finally {
    player.dispose();
  }
}

/** What the screen shows, as sRGB bytes. Options: width, height, pixelRatio, time, frames, fps, pointer. */
export const renderBytes = (doc, options = {}) => run(renderFrames, doc, options);

/** The linear, unclamped values that reach the Output. A float is (x, x, x, 1), a vec2 (x, y, 0, 1). */
export const renderValues = (doc, options = {}) =>
  run(renderFloats, doc, { ...options, compile: { ...options.compile, raw: true } });

/** One output of one node. Its inputs are uniforms, so that the GPU and not the driver computes it. */
export async function evaluate(type, inputs = {}, { output = 'out', ...options } = {}) {
  const doc = graph({ subject: node(type, inputs) }, `subject.${output}`);
  return (await renderValues(doc, { width: 1, compile: { live: true }, ...options })).at(0, 0);
}

export function expectClose(actual, expected, tolerance = 1e-3) {
  const wanted = [expected].flat();
  const found = [actual].flat().slice(0, wanted.length);
  const error = Math.max(...wanted.map((value, i) => Math.abs(value - found[i])));
  expect(error, `[${found}] should be [${wanted}]`).toBeLessThanOrEqual(tolerance);
}

export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

export const largestDifference = (a, b) =>
  a.data.reduce((most, value, i) => Math.max(most, Math.abs(value - b.data[i])), 0);
