import { expect, test } from 'vitest';
import { graph, mean, node, renderValues } from '../../support/gpu.ts';

const SIZE = { width: 256, height: 64 };

async function inkOf(inputs) {
  const doc = graph({ n: node('text', { size: 0.4, ...inputs }) }, 'n.mask');
  return renderValues(doc, SIZE);
}

/** Each column's ink within some rows, from the first that has any to the last. */
function columnsOf({ at }, bottom, top) {
  const all = Array.from({ length: SIZE.width }, (_, x) =>
    mean(Array.from({ length: top - bottom }, (_, y) => at(x, bottom + y)[0])),
  );
  const [first, last] = [
    all.findIndex((ink) => ink > 0.01),
    all.findLastIndex((ink) => ink > 0.01),
  ];
  return { first, last };
}

/** Full stops lie low, so the end that they are at has no ink above the middle of its line. */
function sideOfStops(picture, bottom, top) {
  const middle = (bottom + top) / 2;
  const [whole, high] = [columnsOf(picture, bottom, top), columnsOf(picture, middle, top)];
  const [left, right] = [high.first - whole.first, whole.last - high.last];
  expect(Math.max(left, right)).toBeGreaterThan(20);
  return left > right ? 'left' : 'right';
}

test.each([
  ['אבג.....', 'left'],
  ['كتاب.....', 'left'],
  ['12 אבג HI.....', 'left'],
  ['HI אבג.....', 'right'],
  ['\u200fHI.....', 'left'],
  ['\u2067אבג\u2069 HI.....', 'right'],
])('%j ends at the %s', async (text, side) => {
  expect(sideOfStops(await inkOf({ text }), 16, 48)).toBe(side);
});

test.each([
  ['left', 'first'],
  ['right', 'last'],
])('each line has its own direction, and %s stays that side', async (align, end) => {
  const picture = await inkOf({ text: 'אבג.....\nHIHIHI.....', align });
  expect([sideOfStops(picture, 32, 64), sideOfStops(picture, 0, 32)]).toEqual(['left', 'right']);
  const [upper, lower] = [columnsOf(picture, 32, 64), columnsOf(picture, 0, 32)];
  expect(Math.abs(upper[end] - lower[end])).toBeLessThan(4);
});
