import { expect, test } from 'vitest';
import { templates } from '../../../src/library/templates.ts';
import {
  expectClose,
  from,
  graph,
  largestDifference,
  mean,
  node,
  renderBytes,
  renderValues,
} from '../../support/gpu.ts';

const grey = (value) => node('from-srgb', { rgb: value });
const NOISE = node('value-noise', { scale: 23 });
const first = ([value]) => value;
const range = (length) => Array.from({ length }, (_, i) => i);

/** A template with another node in place of its still life, and some parameters set. */
function look(id, input, values = {}) {
  const doc = structuredClone(templates.get(id));
  doc.nodes.scene = input;
  for (const [name, value] of Object.entries(values)) doc.parameters[name].value = value;
  return doc;
}

/** Live, so that the pictures of one test share a program. */
const show = (doc, width, options = {}) =>
  renderBytes(doc, { width, compile: { live: true }, ...options });
const light = (doc, width, options = {}) =>
  renderValues(doc, { width, compile: { live: true }, ...options });
const MONO = { ink: '#ffffff', paper: '#000000' };
const rowsOf = ({ channel, width }) =>
  range(width).map((y) =>
    channel()
      .slice(y * width, (y + 1) * width)
      .map((value) => (value > 127 ? '#' : '.'))
      .join(''),
  );

test('the sample scene is opaque and colourful, runs from dark to white, and turns', async () => {
  const scene = (time) =>
    renderBytes(graph({ scene: node('sample-scene') }), { width: 96, height: 60, time });
  const start = await scene(0);
  const [red, green, blue, alpha] = range(4).map(start.channel);
  const lumas = red.map((r, i) => 0.2126 * r + 0.7152 * green[i] + 0.0722 * blue[i]);
  expect(new Set(alpha)).toEqual(new Set([255]));
  expect(new Set(lumas.map((luma) => Math.floor(luma / 25.6))).size).toBe(10);
  for (const [more, less] of [
    [red, blue],
    [green, red],
    [blue, green],
  ])
    expect(more.filter((value, i) => value > less[i] + 80).length).toBeGreaterThan(100);
  expect(largestDifference(start, await scene(5))).toBeGreaterThan(150);
  // 12° a second is a full turn in 30 seconds.
  const again = await scene(30);
  expect(mean(again.channel().map((value, i) => Math.abs(value - red[i])))).toBeLessThan(0.2);
});

test('receipt bars are 90% high, and narrow in steps', async () => {
  for (const [luma, width] of [
    [0.25, 1],
    [0.45, 0.7],
    [0.65, 0.5],
    [0.85, 0.3],
    [0.95, 0.1],
    [1, 0],
  ]) {
    const { channel } = await show(
      look('receipt', grey(luma), { 'cell-size': 20, brightness: 1 }),
      20,
    );
    expect(channel().filter((value) => value < 64).length, `luma ${luma}`).toBe(
      Math.round(width * 20) * 18,
    );
  }
});

test('dot print has a large disc in a bright cell, and a small one at the lower left of a dark cell', async () => {
  for (const [luma, expected] of [
    [0.9, [255, 255, 0]],
    [0.1, [0, 255, 0]],
  ]) {
    const { at } = await show(look('dot-print', grey(luma), { ...MONO, 'cell-size': 32 }), 32);
    expect([at(22, 22), at(8, 8), at(30, 30)].map(first)).toEqual(expected);
  }
});

test('ascii types more ink for a brighter cell, in any script', async () => {
  const inks = [];
  for (const luma of [0.05, 0.5, 0.99]) {
    const values = { ...MONO, characters: ' -木', 'source-color': 0, glow: 0, 'cell-size': 24 };
    inks.push(mean((await light(look('ascii', grey(luma), values), 24)).channel()));
  }
  expect(inks[0] === 0 && inks[1] > 0 && inks[2] > inks[1], `${inks}`).toBe(true);
});

test('cell shapes are absent below luma 0.2, and reversed above 0.75', async () => {
  const circle = Math.PI * 0.3 ** 2;
  for (const [luma, ink] of [
    [0.19, 0],
    [0.21, circle],
    [0.74, circle],
    [0.76, 1 - circle],
  ]) {
    const { channel } = await show(
      look('cell-shapes', grey(luma), { shape: 0, 'cell-size': 40 }),
      40,
    );
    expectClose(1 - mean(channel()) / 255, ink, 0.005);
  }
});

test('stripes are diagonals two wide below luma 0.6, and an X above', async () => {
  const cell = async (luma) => rowsOf(await show(look('stripes', grey(luma), MONO), 8));
  expect(new Set(await cell(0.15))).toEqual(new Set(['........']));
  expect((await cell(0.55)).slice(0, 3)).toEqual(['..##..##', '.##..##.', '##..##..']);
  expect((await cell(0.65)).slice(0, 4)).toEqual(['.######.', '#.####.#', '##.##.##', '###..###']);
});

test('a weave inks its gaps in the midtones, its dips too in the highlights, and never its strands', async () => {
  const entries = templates.get('weave').nodes.strands.inputs.matrix.flat();
  expect(new Set(entries)).toEqual(new Set([0.99, 0.75, 0.2]));
  for (const [luma, inked] of [
    [0.05, []],
    [0.5, [0.2]],
    [1, [0.2, 0.75]],
  ]) {
    const values = { ink: '#ff0000', paper: '#0000ff', 'source-color': 0, 'thread-size': 1 };
    const { channel } = await show(look('weave', grey(luma), values), 8);
    expect(channel().map((red) => red === 255)).toEqual(
      entries.map((entry) => inked.includes(entry)),
    );
  }
});

test('an unlit LED panel shows faint diodes, three to a cell and staggered', async () => {
  const { at } = await light(
    look('led-panel', grey(0), { 'cell-size': 30, 'rgb-split': 0, glow: 0 }),
    60,
  );
  const isLit = (x, y) => at(x, y)[0] > 0.004;
  expect([5, 15, 25, 35, 45, 55].map((x) => isLit(x, 15))).toEqual([
    true,
    false,
    true,
    false,
    true,
    false,
  ]);
  expect([5, 15, 25, 35, 45, 55].map((x) => isLit(x, 30))).toEqual([
    false,
    true,
    false,
    true,
    false,
    true,
  ]);
  expect(isLit(10, 15)).toBe(false);
});

test('crochet stitches lean opposite ways in alternate columns', async () => {
  const { at } = await light(look('crochet', grey(0.8), { 'cell-size': 32, slip: 0, fuzz: 0 }), 64);
  const lean = (left) =>
    mean(
      range(32).flatMap((x) => range(32).map((y) => at(left + x, y)[0] * (x - 15.5) * (y - 15.5))),
    );
  expect(lean(0)).toBeLessThan(-1);
  expect(lean(32)).toBeGreaterThan(1);
});

test.each([0, 1])('studs show on bricks of value %d, lit from one side', async (value) => {
  const { at } = await show(look('toy-bricks', grey(value), { 'cell-size': 40, light: 180 }), 40);
  const [lit, top, shaded] = [10, 20, 29].map((x) => at(x, 20)[0]);
  expect(lit).toBeGreaterThan(top + 8);
  expect(shaded).toBeLessThan(top - 8);
});

test('fluted glass shifts the picture by its normal', async () => {
  const doc = look('fluted-glass', node('uv'), {
    flutes: 2,
    refraction: 0.1,
    blur: 0,
    frost: 0,
    dispersion: 0,
  });
  doc.nodes.result.inputs.color = from('prism');
  const { at } = await light(doc, 64, { height: 4 });
  for (const x of [5, 16, 24, 32, 50]) {
    const u = (x + 0.5) / 64;
    expectClose(at(x, 1), u + 0.1 * 0.15 * Math.PI * Math.cos(4 * Math.PI * u), 0.002);
  }
});

test.each([1, 2])(
  'depixelation at 1 equals the input, at a pixel ratio of %d',
  async (pixelRatio) => {
    const options = { height: 45, pixelRatio, time: 3 };
    const result = await show(look('depixelation', NOISE, { progress: 1 }), 70, options);
    expect(largestDifference(result, await show(graph({ noise: NOISE }), 70, options))).toBe(0);
  },
);

test('depixelation starts at 32 pixels, and halves blocks in reading order', async () => {
  const blockSizes = async (progress) => {
    const { at } = await show(look('depixelation', node('uv'), { progress }), 64);
    const sizeAt = (x, y) => 32 / new Set(range(32).map((i) => at(x + i, y)[0])).size;
    return [sizeAt(0, 48), sizeAt(32, 48), sizeAt(0, 16), sizeAt(32, 16)];
  };
  expect(await blockSizes(0)).toEqual([32, 32, 32, 32]);
  expect(await blockSizes(0.04)).toEqual([16, 32, 32, 32]);
  expect(await blockSizes(0.14)).toEqual([16, 16, 16, 32]);
  expect(await blockSizes(0.5)).toEqual([4, 4, 8, 8]);
});

test('the mouse trail drags the picture along the motion, and only near the pointer', async () => {
  const doc = look('mouse-trail', node('uv'), {
    breeze: 0,
    drag: 0.1,
    'cell-size': 8,
    tint: '#000000',
  });
  const moving = { position: [0.5625, 0.5625], velocity: [0, 1], down: false };
  const { at } = await light(doc, 64, { pointer: moving, frames: 2 });
  expectClose(at(36, 36), [36.5 / 64, 36.5 / 64 - 0.1], 0.005);
  expectClose(at(8, 8), [8.5 / 64, 8.5 / 64], 0.005);
});

test('a risograph photo leaves its margin and its whites bare, and prints an ink’s own colour in that ink', async () => {
  const values = {
    paper: '#ffffff',
    grain: 0,
    brightness: 1,
    'ink-1': '#0000ff',
    'ink-2': '#ff00ff',
    'ink-3': '#ffff00',
  };
  const print = (value) => show(look('risograph-photo', node('color', { value }), values), 80);
  const yellow = await print('#ffff00');
  expectClose(yellow.at(5, 40), [250, 250, 250], 20);
  expectClose(
    range(3).map((i) => mean(range(16).map((x) => yellow.at(32 + x, 40)[i]))),
    [250, 250, 0],
    20,
  );
  expect(Math.min(...(await print('#ffffff')).channel(2))).toBeGreaterThan(215);
});
