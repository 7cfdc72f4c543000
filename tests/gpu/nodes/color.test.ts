import { expect, test } from 'vitest';
import { evaluate, expectClose, from, graph, node, renderBytes } from '../../support/gpu.ts';

/** What one node shows on screen, in sRGB bytes. */
async function shown(type, inputs, output = 'out') {
  const doc = graph({ subject: node(type, inputs) }, `subject.${output}`);
  return (await renderBytes(doc, { width: 1, compile: { live: true } })).at(0, 0);
}

async function outputs(type, inputs, names) {
  const values = [];
  for (const output of names) values.push((await evaluate(type, inputs, { output }))[0]);
  return values;
}

/** The browser's own reading of a CSS colour, optionally through a CSS filter. */
function css(color, filter = 'none') {
  const context = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  Object.assign(context, { filter, fillStyle: color }).fillRect(0, 0, 1, 1);
  return [...context.getImageData(0, 0, 1, 1).data];
}

const luminance = ([r, g, b]) => 0.2126 * r + 0.7152 * g + 0.0722 * b;

test('the test card has steps from black to white, and runs from red through green to blue', async () => {
  const { at } = await renderBytes(graph({ card: node('test-card') }), { width: 96, height: 32 });
  for (let step = 0; step < 8; step++) expectClose(at(6 + 12 * step, 1)[0], (255 * step) / 7, 1);
  const strongest = (x) => at(x, 9).indexOf(Math.max(...at(x, 9).slice(0, 3)));
  expect([4, 36, 68].map(strongest)).toEqual([0, 1, 2]);
});

test('sRGB values are those of the hex code, both ways', async () => {
  expectClose(await evaluate('to-srgb', { source: '#3380cc' }, { output: 'rgb' }), [
    0.2,
    128 / 255,
    0.8,
  ]);
  expectClose(await evaluate('to-srgb', { source: '#3380cc33' }, { output: 'alpha' }), 0.2);
  expectClose(
    await evaluate('from-srgb', { rgb: [0.5, 0.02, 1], alpha: 0.3 }),
    [0.21404, 0.00155, 1, 0.3],
    1e-4,
  );
});

test.each([
  ['#cc3366', [340 / 360, 0.75, 0.8]],
  ['#66cc33', [100 / 360, 0.75, 0.8]],
  ['#3366ff', [225 / 360, 0.8, 1]],
  ['#999999', [0, 0, 0.6]],
  ['#000000', [0, 0, 0]],
])('%s in HSV, and back', async (source, [hue, saturation, value]) => {
  expectClose(await outputs('to-hsv', { source }, ['hue', 'saturation', 'value']), [
    hue,
    saturation,
    value,
  ]);
  expectClose(await shown('from-hsv', { hue: hue - 2, saturation, value }), css(source), 1);
});

test('OKLab agrees with the published value of red, and with the browser', async () => {
  const red = await outputs('to-oklab', { source: '#ff0000' }, [
    'lightness',
    'a',
    'b',
    'chroma',
    'hue',
  ]);
  expectClose(red, [0.628, 0.2249, 0.1258, 0.2577, 29.23 / 360]);
  expectClose(
    await shown('from-oklab', { lightness: 0.6, a: -0.08, b: 0.07 }),
    css('oklab(0.6 -0.08 0.07)'),
    1,
  );
  expectClose(
    await shown('from-oklch', { lightness: 0.7, chroma: 0.1, hue: 0.75 }),
    css('oklch(0.7 0.1 270)'),
    1,
  );
  expectClose(
    await shown('mix-oklab', { a: '#1d3fbb', b: '#ffd23f', amount: 0.25 }),
    css('color-mix(in oklab, #1d3fbb 75%, #ffd23f)'),
    1,
  );
  expectClose(
    await shown('mix-oklab', { a: '#ff000000', b: '#3366cc' }),
    [0x33, 0x66, 0xcc, 128],
    1,
  );
});

test('a hue shift is a turn in OKLCH', async () => {
  expectClose(
    await shown('hue-shift', { source: '#b0705a', angle: 100 }),
    css('oklch(from #b0705a l c calc(h + 100))'),
    1,
  );
});

test('levels stretch, bend and compress', async () => {
  const source = '#1a66e6';
  expectClose(await shown('levels', { source, black: 0.2, white: 0.6 }), [0, 127.5, 255], 1);
  expectClose(await shown('levels', { source: '#404040', gamma: 2 }), Math.sqrt(64 * 255), 1);
  expectClose(
    await shown('levels', { source: '#00ff00', outputBlack: 0.2, outputWhite: 0.8 }),
    [51, 204, 51],
    1,
  );
  expectClose(await shown('levels', { source, black: 0.5, white: 0.5 }), [0, 0, 255], 0);
});

test('contrast and inversion agree with CSS filters', async () => {
  const source = '#5580b0';
  expectClose(
    await shown('brightness-contrast', { source, contrast: 1.6 }),
    css(source, 'contrast(1.6)'),
    1,
  );
  expectClose(
    await shown('brightness-contrast', { source, contrast: 1, brightness: 0.2 }),
    [136, 179, 227],
    1,
  );
  expectClose(await shown('invert', { source }), css(source, 'invert(1)'), 1);
  expectClose(await shown('invert', { source, amount: 0.25 }), css(source, 'invert(0.25)'), 1);
});

test('two stops of exposure are four times the light', async () => {
  expectClose(
    await evaluate('exposure', { source: [0.1, 0.2, 0.5, 0.5], stops: 2 }),
    [0.4, 0.8, 2, 0.5],
  );
});

test('saturation keeps luminance, and never turns a channel negative', async () => {
  const source = [0.5, 0.3, 0.1];
  const grey = luminance(source);
  expectClose(await evaluate('saturation', { source, amount: 0 }), [grey, grey, grey]);
  expectClose(await evaluate('saturation', { source, amount: 1 }), source);
  const vivid = await evaluate('saturation', { source, amount: 3 });
  expectClose([luminance(vivid), vivid[2]], [grey, 0]);
});

test('vibrance lifts dull colours, and leaves pure ones', async () => {
  const vibrant = (source) => evaluate('saturation', { source, amount: 1, vibrance: 1 });
  expectClose(await vibrant([0.5, 0.2, 0]), [0.5, 0.2, 0]);
  const [red, , blue] = await vibrant([0.5, 0.45, 0.4]);
  expect(red - blue).toBeGreaterThan(0.15);
});

test('white balance tints grey at the same luminance', async () => {
  const warm = await evaluate('white-balance', { source: 0.4, temperature: 0.5 });
  expect(warm[0] > warm[1] && warm[1] > warm[2]).toBe(true);
  const magenta = await evaluate('white-balance', { source: 0.4, temperature: 0, tint: 0.5 });
  expect(magenta[1]).toBeLessThan(Math.min(magenta[0], magenta[2]));
  expectClose([warm, magenta].map(luminance), [0.4, 0.4]);
});

test('colour balance tints each range alone', async () => {
  const tints = { shadows: '#8080a0', midtones: '#80a080', highlights: '#608080' };
  expectClose(await shown('color-balance', { ...tints, source: '#000000' }), [0, 0, 32], 1);
  expectClose(await shown('color-balance', { ...tints, source: '#ffffff' }), [223, 255, 255], 1);
  expectClose(await shown('color-balance', { ...tints, source: '#808080' }), [120, 144, 136], 1);
});

test('the channel mixer takes a recipe for each channel', async () => {
  const recipes = { red: [0, 0, 1], green: [0.5, 0.5, 0], blue: [2, 0, 0] };
  expectClose(
    await evaluate('channel-mixer', { source: [0.1, 0.3, 0.7], ...recipes }),
    [0.7, 0.2, 0.2],
  );
});

test('quantising rounds colours in sRGB and numbers as they are', async () => {
  expectClose(await shown('quantize', { source: '#2060c080', levels: 4 }), [0, 85, 170, 128], 1);
  expectClose(await evaluate('quantize', { source: 0.4, levels: 5 }), 0.5);
});

test('a palette gives the nearest of its colours', async () => {
  const colors = [
    [0, '#000000'],
    [0.1, '#dd2222'],
    [0.2, '#2244dd'],
    [1, '#ffffff'],
  ];
  const cases = {
    '#a03040': '#dd2222',
    '#5060c0': '#2244dd',
    '#101418': '#000000',
    '#e0e0d0': '#ffffff',
  };
  for (const [source, nearest] of Object.entries(cases))
    expectClose(await shown('palette', { source, colors }), css(nearest), 0);
});

test('a duotone runs from its shadows to its highlights, with half of each at the midpoint', async () => {
  const tones = { shadows: '#200060', highlights: '#e0c020', midpoint: 0.2 };
  expectClose(await shown('duotone', { ...tones, source: '#000000' }), css(tones.shadows), 1);
  expectClose(await shown('duotone', { ...tones, source: '#ffffff' }), css(tones.highlights), 1);
  expectClose(await shown('duotone', { ...tones, source: '#333333' }), [0x80, 0x60, 0x40], 1);
});

test('a cosine palette has a wave in each channel', async () => {
  const waves = { middle: 0.6, amplitude: 0.4, frequency: [1, 2, 1], phase: [0, 0, 0.75] };
  expectClose(await shown('cosine-palette', { ...waves, value: 0.25 }), [153, 51, 255], 1);
});

test('alpha is multiplied, replaced and divided out', async () => {
  const source = [0.1, 0.2, 0.4, 0.5];
  expectClose(await evaluate('set-alpha', { source, alpha: 0.6 }), [0.1, 0.2, 0.4, 0.3]);
  expectClose(
    await evaluate('set-alpha', { source, alpha: 0.6, mode: 'replace' }),
    [0.1, 0.2, 0.4, 0.6],
  );
  expectClose(await evaluate('unpremultiply', { source }), [0.2, 0.4, 0.8, 0.5]);
});

test('a colour key cuts out a shaded green screen, and keeps skin', async () => {
  expectClose(await evaluate('color-key', { source: '#22a52a' }, { output: 'mask' }), 1);
  expect((await shown('color-key', { source: '#22a52a' }, 'cutout'))[3]).toBe(0);
  expectClose(await shown('color-key', { source: '#d9a07e' }, 'cutout'), css('#d9a07e'), 0);
});

test('adjustments leave alpha alone', async () => {
  const types = [
    'levels',
    'brightness-contrast',
    'invert',
    'saturation',
    'hue-shift',
    'white-balance',
    'color-balance',
    'channel-mixer',
    'palette',
    'duotone',
    'vignette',
    'grain',
  ];
  const chain = Object.fromEntries(
    types.map((type, i) => [type, node(type, { source: i ? from(types[i - 1]) : '#5580b066' })]),
  );
  expect((await renderBytes(graph(chain), { width: 1 })).at(0, 0)[3]).toBe(0x66);
});
