import { expect } from 'vitest';
import { from, graph, node, renderValues } from './gpu.ts';

/** One output of one node over a picture. `nodes` are there to be wired to it, as are `point` and `position`. */
export function fieldOf(type, inputs = {}, { output = 'out', nodes = {}, ...options } = {}) {
  const all = {
    point: node('point'),
    position: node('position'),
    ...nodes,
    subject: node(type, inputs),
  };
  return renderValues(graph(all, `subject.${output}`), {
    width: 24,
    compile: { live: true },
    ...options,
  });
}

/** Calls back with each pixel's RGBA and its centre as a point. */
export function eachPixel({ width, height, at }, visit) {
  for (let row = 0; row < height; row++)
    for (let column = 0; column < width; column++)
      visit(at(column, row), (column + 0.5 - width / 2) / height, (row + 0.5) / height - 0.5);
}

/** `expected(x, y)` gives a number, a vector, or nothing for a pixel that may be anything. */
export function expectField(picture, expected, tolerance = 1e-3) {
  let compared = 0;
  eachPixel(picture, (found, x, y) => {
    const wanted = expected(x, y);
    if (wanted === undefined) return;
    compared++;
    if (![wanted].flat().every((value, i) => Math.abs(value - found[i]) <= tolerance))
      expect.fail(`At (${x}, ${y}), [${found}] should be [${wanted}]`);
  });
  expect(compared).toBeGreaterThan(0);
}

/** Nodes that make `space`, a slanted slice through 3D, and the same slice in JavaScript. */
export const SLICE = {
  nodes: {
    parts: node('split', { value: from('point') }),
    depth: node('dot-product', { a: from('point'), b: [0.4, -0.7] }),
    slice: node('combine', { x: from('parts.x'), y: from('parts.y'), z: from('depth') }),
    space: node('multiply', { a: from('slice.xyz'), b: 2 }),
  },
  at: (x, y) => [2 * x, 2 * y, 0.8 * x - 1.4 * y],
};

/** The greatest change from one pixel to the next, across or up. */
export function largestStep({ width, height, at }) {
  let most = 0;
  for (let y = 1; y < height; y++)
    for (let x = 1; x < width; x++) {
      const [here] = at(x, y);
      most = Math.max(most, Math.abs(here - at(x - 1, y)[0]), Math.abs(here - at(x, y - 1)[0]));
    }
  return most;
}

/** A point turned anticlockwise. */
export function turned([x, y], degrees) {
  const angle = Math.atan2(y, x) + (degrees * Math.PI) / 180;
  return [Math.hypot(x, y) * Math.cos(angle), Math.hypot(x, y) * Math.sin(angle)];
}

export const fract = (x) => x - Math.floor(x);
