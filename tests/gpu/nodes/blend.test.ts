import { expect, test } from 'vitest';
import { library } from '../../../src/library/library.ts';
import { renderFrames } from '../../../src/runtime/capture.ts';
import { Player } from '../../../src/runtime/player.ts';
import {
  evaluate,
  expectClose,
  graph,
  node,
  planOf,
  renderBytes,
  renderer,
} from '../../support/gpu.ts';

const COLORS = ['#000000', '#ffffff', '#808080', '#427b8a', '#e63c14', '#20d070', '#f0e0b0'];
const PAIRS = [
  ...COLORS.flatMap((base) => COLORS.map((top) => [base, top])),
  ['#e63c14', '#427b8a80'],
  ['#e63c14c0', '#20d070c0'],
  ['#ffffff00', '#427b8a'],
];
const cssModes = library.nodes
  .get('blend')
  .inputs.mode.control.options.filter((mode) => mode !== 'add' && mode !== 'subtract');

function onCanvas(base, top, mode) {
  const context = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  context.fillStyle = base;
  context.fillRect(0, 0, 1, 1);
  context.globalCompositeOperation = mode === 'normal' ? 'source-over' : mode;
  context.fillStyle = top;
  context.fillRect(0, 0, 1, 1);
  return [...context.getImageData(0, 0, 1, 1).data];
}

const blended = async (inputs) =>
  (await renderBytes(graph({ over: node('blend', inputs) }))).at(0, 0);

test('all sixteen CSS modes are there', () => {
  expect(cssModes).toHaveLength(16);
});

test.each(cssModes)("%s agrees with the browser's canvas", async (mode) => {
  const parameters = {
    base: { type: 'color', value: '#000000' },
    top: { type: 'color', value: '#000000' },
  };
  const player = new Player(renderer);
  await player.load(
    planOf(
      graph(
        { over: node('blend', { mode, base: { parameter: 'base' }, top: { parameter: 'top' } }) },
        'over',
        { parameters },
      ),
    ),
  );
  for (const [base, top] of PAIRS) {
    player.setParameter('base', base);
    player.setParameter('top', top);
    const [found, wanted] = [
      (await renderFrames(player, { width: 1, height: 1 })).data,
      onCanvas(base, top, mode),
    ];
    expect(
      Math.max(...wanted.map((value, i) => Math.abs(value - found[i]))),
      `${top} over ${base}: ${found} for ${wanted}`,
    ).toBeLessThanOrEqual(2);
  }
  player.dispose();
});

test('hard light keeps the base under a top of 0.5, and gives white under 1', async () => {
  const half = ((0.5 + 0.055) / 1.055) ** 2.4;
  expect(await blended({ base: '#427b8a', top: half, mode: 'hard-light' })).toEqual([
    0x42, 0x7b, 0x8a, 255,
  ]);
  expect(await blended({ base: '#427b8a', top: 1, mode: 'hard-light' })).toEqual([
    255, 255, 255, 255,
  ]);
});

test('add, subtract and opacity work on sRGB values, or on light if asked', async () => {
  expect(await blended({ base: '#4080c0', top: '#202080', mode: 'add' })).toEqual([
    0x60, 0xa0, 0xff, 255,
  ]);
  expect(await blended({ base: '#4080c0', top: '#802020', mode: 'subtract' })).toEqual([
    0, 0x60, 0xa0, 255,
  ]);
  expectClose(await blended({ base: '#000000', top: '#ffffff', opacity: 0.5 }), 127.5, 0.5);
  expectClose(
    await evaluate('blend', { base: 2, top: 3, mode: 'add', space: 'linear', opacity: 0.5 }),
    3.5,
  );
});

test.each([
  ['aces', 1, 0.8038],
  ['reinhard', 3, 0.75],
  ['exponential', 1, 1 - 1 / Math.E],
  ['shoulder', 0.6, 0.6],
  ['shoulder', 1.3, 0.9],
])("'tone-map' %s takes %s to %s", async (curve, color, expected) => {
  expectClose(await evaluate('tone-map', { curve, color }), expected, 1e-4);
});

test("'luma' weighs sRGB values or light", async () => {
  expectClose(await evaluate('luma', { color: '#008000' }), (0.7152 * 128) / 255);
  expectClose(
    await evaluate('luma', { color: [2, 0, 1], space: 'linear', weights: 'rec-601' }),
    2 * 0.299 + 0.114,
  );
});
