import { decode } from 'fast-png';
import { expect, test } from 'vitest';
import { dataUrl } from '../../../src/assets/media-file.ts';
import { fixture, videoGraph } from '../../support/clips.ts';
import { expectExportsToMatch, exported, viewport } from '../../support/export-match.ts';
import { expectClose, from, graph, node } from '../../support/gpu.ts';
import { deepPng, png } from '../../support/media.ts';

const TAKE = { width: 32, height: 16, time: 0, frames: 1, fps: 60 };
const PLAYERS = ['html', 'three', 'postprocessing'];

const overBlue = (name, inputs) => {
  const { nodes, assets } = videoGraph(fixture(name), inputs);
  return graph({ n: nodes.n, over: node('blend', { base: '#0000ff', top: from('n') }) }, 'over', {
    assets,
  });
};

const heights = graph(
  {
    map: node('image', { file: 'f', content: 'data', fit: 'stretch' }),
    parts: node('split', { value: from('map') }),
    wide: node('remap', { value: from('parts.x'), fromMin: 0.5, fromMax: 0.508 }),
  },
  'wide',
  {
    assets: {
      f: deepPng(
        32,
        16,
        Array.from({ length: 512 }, (_, i) => 32768 + i),
      ),
    },
  },
);

async function expectAlike(doc, formats, take = TAKE) {
  const shown = await viewport(doc, take);
  expect(await expectExportsToMatch(doc, shown, { formats, take })).toEqual({});
  return shown;
}

test('an animated picture plays in exports, and is a still with alpha in glsl', async () => {
  await expectAlike(overBlue('walk.gif'), PLAYERS, { ...TAKE, time: 0.4 });
  await expectAlike(overBlue('walk.webp'), ['glsl']);
});

test('a clip keeps its alpha in exports', async () => {
  const { at } = await expectAlike(overBlue('alpha-vp9.webm'), PLAYERS);
  expect(at(30, 8)[2]).toBeGreaterThan(250);
  const { data } = decode((await exported(overBlue('alpha-vp9.webm'), 'glsl')).files['video.png']);
  expectClose(
    [2, 16, 29].map((x) => data[4 * x + 3]),
    [255, 128, 0],
    3,
  );
});

test('a recording with no duration plays in a module', async () => {
  await expectAlike(overBlue('no-duration.webm', { start: 1.7 }), ['three']);
});

test('16-bit data keeps its bits in exports', async () => {
  const { channel } = await expectAlike(heights, [...PLAYERS, 'isf']);
  expect(new Set(channel()).size).toBeGreaterThan(150);
  const { files } = await exported(heights, 'glsl');
  const [{ file, bitDepth }] = Object.values(JSON.parse(files['manifest.json']).textures);
  expect([bitDepth, decode(files[file]).data[5]]).toEqual([16, 32773]);
  expect(files['README.md']).toContain('`bitDepth`');
});

test('a tiled picture is averaged in exports', async () => {
  const checks = Array.from({ length: 64 * 64 }, (_, i) => [
    ((i + (i >> 6)) % 2) * 255,
    4 * (i % 64),
    0,
    255,
  ]);
  const doc = graph(
    {
      n: node('image', { file: 'f', fit: 'stretch' }),
      tiles: node('tile', { source: from('n'), count: [3, 3] }),
    },
    'tiles',
    {
      assets: { f: { name: 'checks.png', data: dataUrl('image/png', png(64, 64, checks.flat())) } },
    },
  );
  const { channel } = await expectAlike(doc, [...PLAYERS, 'glsl', 'isf'], {
    ...TAKE,
    width: 48,
    height: 48,
  });
  expect(channel().every((red) => Math.abs(red - 188) < 3)).toBe(true);
});

test.each([
  [overBlue('clock.webm'), []],
  [overBlue('walk.png'), ['tidewireAnimation']],
  [overBlue('no-duration.webm'), ['tidewireWebmIndex']],
  [heights, ['tidewireDeepPng']],
])('an export carries only the decoder that it needs: %#', async (doc, decoders) => {
  for (const format of PLAYERS) {
    const text = Object.values((await exported(doc, format)).files).join();
    expect(text.match(/(?<=var )tidewire\w+/g) ?? []).toEqual(decoders);
    expect(text.includes('GIF89a')).toBe(decoders.includes('tidewireAnimation'));
  }
});
