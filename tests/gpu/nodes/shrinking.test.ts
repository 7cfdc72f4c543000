import { describe, expect, test } from 'vitest';
import { dataUrl } from '../../../src/assets/media-file.ts';
import { from, graph, largestDifference, node, planOf, renderBytes } from '../../support/gpu.ts';
import { png } from '../../support/media.ts';

const SIDE = 256;
function asset(texel) {
  const rgba = Array.from({ length: SIDE * SIDE }, (_, i) => texel(i % SIDE, Math.floor(i / SIDE)));
  return { name: 'p.png', data: dataUrl('image/png', png(SIDE, SIDE, rgba.flat())) };
}

/** Red is a check of single texels, and green is dark but for a square in the middle. */
const PICTURE = asset((x, y) => [
  ((x + y) % 2) * 255,
  Math.max(Math.abs(x - 127.5), Math.abs(y - 127.5)) < 40 ? 255 : 0,
  0,
  255,
]);
const withPicture = (nodes) => graph(nodes, undefined, { assets: { p: PICTURE } });
const image = (inputs) => node('image', { file: 'p', fit: 'stretch', wrap: 'repeat', ...inputs });
const moved = (...chain) =>
  withPicture({
    0: image(),
    ...Object.fromEntries(
      chain.map(([type, inputs], i) => [i + 1, node(type, { ...inputs, source: from(`${i}`) })]),
    ),
  });
const many = { uv: node('uv'), many: node('multiply', { a: from('uv'), b: 5 }) };
const wrapped = { ...many, wrapped: node('fraction', { value: from('many') }) };
const draw = (doc) => renderBytes(doc, { width: SIDE, height: SIDE, compile: { live: true } });
const spread = (values) => values.reduce((most, value) => Math.max(most, Math.abs(value - 188)), 0);

/** Five tiles of 51.2 pixels, so that seams cross pairs of pixels as well as pass between them. */
const TILED = {
  tile: moved(['tile', { count: [5, 5] }]),
  'tile, mirrored': moved(['tile', { count: [5, 5], mirror: true }]),
  transform: moved(['transform', { scale: 0.2 }]),
  'a multiplied uv': withPicture({ ...many, n: image({ uv: from('many') }) }),
  'a wrapped uv': withPicture({ ...wrapped, n: image({ uv: from('wrapped') }) }),
  sample: withPicture({
    ...wrapped,
    picture: image(),
    n: node('sample', { source: from('picture'), uv: from('wrapped') }),
  }),
  'the cells of a grid': withPicture({
    cells: node('cell-grid', { size: 51.2 }),
    n: image({ uv: from('cells.local') }),
  }),
};

describe('a shrunk picture is averaged', () => {
  test.each(Object.keys(TILED))('through %s, with no seams', async (name) => {
    const { channel, at } = await draw(TILED[name]);
    expect(spread(channel(0))).toBeLessThan(8);
    // A level that is too coarse would bring the green square to the edges of the tiles.
    for (const seam of [50, 51, 52, 102, 153, 154, 204, 205])
      for (let along = 0; along < SIDE; along++)
        expect(at(seam, along)[1] + at(along, seam)[1]).toBe(0);
    expect(at(128, 128)[1]).toBe(255);
  });

  test.each([
    [[['tile', { count: [7, 3], stagger: 0.3 }]]],
    [[['hex-tile', { count: 5 }]]],
    [
      [
        ['transform', { angle: 30, scale: 0.7 }],
        ['tile', { count: [2, 2] }],
        ['tile', { count: [2.5, 2.5] }],
      ],
    ],
    [
      [
        ['transform', { scale: 0.3 }],
        ['kaleidoscope', { mirror: false }],
        ['mirror', { angle: 20 }],
      ],
    ],
    [
      [
        ['polar', { repeats: 12 }],
        ['transform', { scale: 0.9 }],
      ],
    ],
    [[['lens', { amount: 1, zoom: 0.3 }]]],
    [
      [
        ['tile', { count: [3, 3] }],
        ['seamless', {}],
      ],
    ],
  ])('through %j', async (chain) => {
    expect(spread((await draw(moved(...chain))).channel(0))).toBeLessThan(20);
  });

  test('on a mesh, tiles have no seams', async () => {
    const { nodes } = moved(['tile', { count: [3, 3] }]);
    const greens = async (doc) =>
      (await draw(doc)).channel(1).filter((green) => green > 60 && green < 120).length;
    const stage = node('scene', { background: '#000' });
    const onMesh = (color) =>
      withPicture({
        0: nodes[0],
        1: nodes[1],
        ...many,
        thrice: node('multiply', { a: from('uv'), b: 3 }),
        plain: image({ uv: from('thrice') }),
        stage,
        ball: node('sphere'),
        draw: node('draw-mesh', { scene: from('stage'), mesh: from('ball'), color: from(color) }),
      });
    expect(await greens(onMesh('1'))).toBeLessThanOrEqual(1.1 * (await greens(onMesh('plain'))));
  });
});

test('what does not shrink a picture leaves it sharp', async () => {
  const plain = await draw(moved());
  expect(spread(plain.channel(0))).toBe(188);
  expect(
    largestDifference(await draw(moved(['transform', {}], ['tile', { count: [1, 1] }])), plain),
  ).toBeLessThanOrEqual(2);
});

test('blocks stay flat, whether a node or rounding makes them', async () => {
  const blocks = moved(['twirl', { angle: 400 }], ['pixelate', { size: 7 }]);
  const rounded = withPicture({
    uv: node('uv'),
    steps: node('round', { value: from('uv'), step: 7 / SIDE, mode: 'down' }),
    n: image({ uv: from('steps') }),
  });
  for (const doc of [blocks, rounded]) {
    const { at } = await draw(doc);
    for (let i = 0; i < SIDE * SIDE; i += 3) {
      const [x, y] = [i % SIDE, Math.floor(i / SIDE)];
      if (String(at(x, y)) !== String(at(x - (x % 7), y - (y % 7)))) expect.fail(`At ${x}, ${y}`);
    }
  }
});

test('a graph with no picture measures nothing', () => {
  const doc = graph({ noise: node('fbm'), n: node('tile', { source: from('noise') }) });
  expect(planOf(doc).passes[0].fragment.source).not.toMatch(/dFdx|shrunkDetail/);
});
