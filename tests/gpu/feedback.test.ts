import { expect, test } from 'vitest';
import { expectClose, from, graph, node, renderBytes, renderValues } from '../support/gpu.ts';

/** White until time 0, and black from then on. */
const flash = { clock: node('time'), flash: node('step', { edge: from('clock'), value: 1e-4 }) };

const afterFlash = async (keep, seconds, fps, source = 'flash') => {
  const nodes = {
    ...flash,
    white: node('color', { value: from('flash') }),
    past: node('trail', { source: from(source), keep }),
  };
  return (
    await renderValues(graph(nodes), {
      width: 1,
      time: seconds,
      fps,
      frames: Math.round(seconds * fps) + 1,
    })
  ).at(0, 0);
};

test("'previous-frame' starts as transparent black, and then lags by a frame", async () => {
  const red = graph({ past: node('previous-frame', { source: '#ff0000' }) });
  expect((await renderBytes(red)).at(0, 0)).toEqual([0, 0, 0, 0]);
  expect((await renderBytes(red, { frames: 2 })).at(0, 0)).toEqual([255, 0, 0, 255]);
});

test('all histories swap together', async () => {
  const doc = graph({
    clock: node('time'),
    one: node('previous-frame', { source: from('clock') }),
    two: node('previous-frame', { source: from('one') }),
  });
  expectClose((await renderValues(doc, { time: 10, fps: 1, frames: 5 })).at(0, 0), 8, 0);
});

test('a cycle through a previous frame accumulates', async () => {
  const doc = graph({
    past: node('previous-frame', { source: from('sum') }),
    sum: node('add', { a: from('past'), b: '#ff0000' }),
  });
  expectClose((await renderValues(doc, { frames: 7 })).at(0, 0), [7, 0, 0, 1]);
});

test.each(['flash', 'white'])(
  "'trail' is 0.1374 a sixth of a second after a %s",
  async (source) => {
    expectClose(await afterFlash(0.82, 1 / 6, 60, source), [0.1374, 0.1374, 0.1374, 1], 1e-4);
  },
);

test.each([30, 60, 144])('a trail fades as far in one second at %i Hz', async (fps) => {
  expectClose(await afterFlash(0.97, 1, fps), 0.97 ** 60, 1e-3);
});

test('even a slow trail ends at zero', async () => {
  expect((await afterFlash(0.99, 16, 10))[0]).toBe(0);
});

test.each([0, 1])('%i / 0 in one pixel neither spreads nor stays', async (numerator) => {
  const doc = graph({
    point: node('point'),
    parts: node('split', { value: from('point') }),
    clock: node('time'),
    // Zero in the middle column at time 0, and nowhere else.
    away: node('multiply', { a: from('parts.x'), b: from('parts.x') }),
    later: node('add', { a: from('away'), b: from('clock') }),
    gate: node('step', { edge: 1e-4, value: from('later') }),
    top: node('mix', { a: numerator, b: 1, amount: from('gate') }),
    bad: node('divide', { a: from('top'), b: from('gate') }),
    soft: node('kawase-blur', { source: from('bad'), kernels: [0] }),
    past: node('previous-frame', { source: from('sum') }),
    sum: node('mix', { a: from('past'), b: from('bad') }),
  });
  const show = (id, take) =>
    renderValues(
      { ...doc, nodes: { ...doc.nodes, result: node('output', { color: from(id) }) } },
      { width: 9, height: 1, ...take },
    );
  expect((await show('bad')).channel().map(Number.isFinite)).toEqual([
    true,
    true,
    true,
    true,
    false,
    true,
    true,
    true,
    true,
  ]);
  expectClose((await show('soft')).channel(), [1, 1, 1, 0.75, 0.5, 0.75, 1, 1, 1], 0.01);
  expectClose(
    (await show('sum', { time: 20, fps: 1, frames: 21 })).channel(),
    Array(9).fill(1),
    1e-4,
  );
});
