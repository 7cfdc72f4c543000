import { expect, test } from 'vitest';
import {
  evaluate,
  expectClose,
  from,
  graph,
  mean,
  node,
  planOf,
  renderBytes,
  renderValues,
} from '../../support/gpu.ts';

const render = (type, inputs, output = 'out', options = {}) =>
  renderValues(graph({ subject: node(type, inputs) }, `subject.${output}`), {
    width: 64,
    compile: { live: true },
    ...options,
  });

const first = ([value]) => value;

test.each([
  ['dot-screen', { shape: 'round' }],
  ['dot-screen', { shape: 'diamond' }],
  ['line-screen', {}],
])('%s %o leaves as much paper bare as the tone says', async (type, inputs) => {
  for (const tone of [0, 0.1, 0.5, 0.8, 1]) {
    const { channel } = await render(type, { ...inputs, tone, spacing: 16, angle: 0 });
    expectClose(mean(channel()), tone, tone % 1 === 0 ? 1e-4 : 0.015);
  }
});

test('dots have the radius that their area asks for, at any pixel ratio', async () => {
  // A quarter of a cell of 32 pixels is a disc of radius 9.03.
  const inputs = { tone: 0.75, spacing: 32, angle: 0 };
  const { at } = await render('dot-screen', inputs);
  expectClose([at(16 + 7, 16), at(16 + 10, 16), at(16 + 7, 16 + 7)].map(first), [0, 1, 1]);
  const twice = await render('dot-screen', inputs, 'out', { pixelRatio: 2 });
  expectClose([twice.at(32 + 16, 32), twice.at(32 + 19, 32)].map(first), [0, 1]);
});

test('lines rise at their angle', async () => {
  const { at } = await render('line-screen', { tone: 0.5, spacing: 8 * Math.SQRT2, angle: 45 });
  expectClose([at(0, 8), at(20, 28), at(0, 0), at(20, 20)].map(first), [0, 0, 1, 1]);
});

test('the Bayer matrix is the classic one', async () => {
  const { at } = await render('bayer-dither', { size: 1, matrix: '4' }, 'threshold');
  const ranks = [0, 1, 2, 3].flatMap((y) => [0, 1, 2, 3].map((x) => at(x, y)[0] * 16 - 0.5));
  expectClose(ranks, [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5]);
});

test('a Bayer dither uses the two nearest levels, and keeps the mean', async () => {
  const doc = graph(
    { subject: node('bayer-dither', { source: '#00ff70', levels: 4 }) },
    'subject.color',
  );
  const { channel } = await renderBytes(doc, { width: 16 });
  expect([0, 1, 2].map((index) => new Set(channel(index)))).toEqual([
    new Set([0]),
    new Set([255]),
    new Set([85, 170]),
  ]);
  expectClose(mean(channel(2)), 0x70, 1);
});

const TABLE = [
  [0.2, 1, 0.5],
  [0.75, 0, 0.99],
];

test('a threshold matrix tiles with its first row on top, and a value equal to an entry passes', async () => {
  const { at } = await render('threshold-matrix', { matrix: TABLE, size: 2 }, 'threshold');
  const table = (read) => [3, 1].flatMap((y) => [6, 8, 10].map((x) => read(x, y)[0]));
  expectClose(table(at), TABLE.flat(), 1e-4);
  const mask = await render('threshold-matrix', { matrix: TABLE, size: 2, value: 0.5 }, 'mask');
  expect(table(mask.at)).toEqual([1, 0, 1, 0, 1, 0]);
  expectClose(
    await evaluate('threshold-matrix', { matrix: TABLE, uv: [0.9, 0.1] }, { output: 'threshold' }),
    0.99,
  );
});

test('editing or resizing a threshold matrix changes no shader', () => {
  const planFor = (matrix) =>
    planOf(graph({ subject: node('threshold-matrix', { matrix }) }, 'subject.mask'), {
      live: true,
    });
  const [before, after] = [TABLE, [[0.1, 0.9]]].map(planFor);
  expect(after.passes).toEqual(before.passes);
  expect(after.textures).not.toEqual(before.textures);
});

test('CMYK takes the grey out as black', async () => {
  const inks = async (inputs) => {
    const amounts = [];
    for (const output of ['cyan', 'magenta', 'yellow', 'key'])
      amounts.push(first(await evaluate('to-cmyk', inputs, { output })));
    return amounts;
  };
  expectClose(await inks({ source: '#3366cc' }), [0.75, 0.5, 0, 0.2]);
  expectClose(await inks({ source: '#3366cc', black: 0 }), [0.8, 0.6, 0.2, 0]);
  expectClose(await inks({ source: '#000000' }), [0, 0, 0, 1]);
});

test('a CMYK screen prints white as paper, cyan as solid ink, and grey as black dots', async () => {
  const print = (source) =>
    renderBytes(graph({ subject: node('cmyk-screen', { source, black: 1 }) }), {
      width: 64,
      compile: { live: true },
    });
  expect(new Set((await print('#ffffff')).data)).toEqual(new Set([255]));
  expectClose((await print('#00ffff80')).at(9, 9), [0x00, 0xae, 0xef, 128], 1);
  const { channel } = await renderValues(
    graph({ subject: node('cmyk-screen', { source: '#999999', black: 1 }) }),
    { width: 64 },
  );
  expectClose(mean(channel()), 0.6 + 0.4 * 0.0168, 0.02);
});

test('an overprint multiplies the paper where its plate is dark, and can be out of register', async () => {
  const inks = { paper: [0.8, 0.8, 0.5], ink: [0.5, 0, 1] };
  expectClose(await evaluate('overprint', { ...inks, plate: 0.25 }), [0.5, 0.2, 0.5, 1]);
  const nodes = {
    coords: node('uv'),
    parts: node('split', { value: from('coords') }),
    half: node('step', { value: from('parts.x') }),
    subject: node('overprint', { ...inks, plate: from('half'), offset: [2, 0] }),
  };
  const { at } = await renderValues(graph(nodes));
  expectClose([at(5, 0)[1], at(6, 0)[1]], [0, 0.8]);
});

test('separating a print gives back its plates', async () => {
  const inks = [
    [0.02, 0.2, 0.6],
    [1, 0.1, 0.4],
    [1, 0.8, 0.01],
  ];
  const plates = [0.7, 0.4, 0.2];
  const source = [0, 1, 2].map((channel) =>
    inks.reduce((light, ink, i) => light * (plates[i] + (1 - plates[i]) * ink[channel]), 1),
  );
  const inputs = { source, ink1: inks[0], ink2: inks[1], ink3: inks[2], dotGain: 0 };
  for (const [i, plate] of plates.entries())
    expectClose(await evaluate('separate-inks', inputs, { output: `plate${i + 1}` }), plate, 0.01);
  expectClose(
    await evaluate('separate-inks', { ...inputs, ink3: '#ffffff' }, { output: 'plate3' }),
    1,
  );
});
