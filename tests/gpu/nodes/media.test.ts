import { afterEach, describe, expect, test, vi } from 'vitest';
import { dataUrl } from '../../../src/assets/media-file.ts';
import { renderFrames } from '../../../src/runtime/capture.ts';
import { bakeTextures, texturePixels } from '../../../src/runtime/media/bake.ts';
import { isWebcamOn, startWebcam } from '../../../src/runtime/media/webcam.ts';
import { Player } from '../../../src/runtime/player.ts';
import {
  expectClose,
  from,
  graph,
  largestDifference,
  mean,
  node,
  picture,
  planOf,
  renderBytes,
  renderer,
  renderValues,
} from '../../support/gpu.ts';
import { clip, greyOfFrame, png } from '../../support/media.ts';

const FIXTURES = import.meta.glob('../../fixtures/media/*.{png,jpg,gif,webp,avif}', {
  eager: true,
  query: '?inline',
  import: 'default',
});
const fixture = (name) => FIXTURES[`../../fixtures/media/${name}`];
// The declared type is wrong on purpose: only the bytes may count.
const url = (bytes) =>
  dataUrl('text/plain', typeof bytes === 'string' ? new TextEncoder().encode(bytes) : bytes);
const withFile = (data, nodes) =>
  graph(nodes, undefined, { assets: { f: { name: 'my file', data } } });
const image = (data, inputs = {}) => withFile(data, { n: node('image', { file: 'f', ...inputs }) });

const [RED, GREEN, BLUE, GREY] = [
  [200, 50, 50],
  [50, 160, 70],
  [40, 80, 200],
  [128, 128, 128],
];
const svg = (attributes) =>
  url(`<?xml version="1.0"?><!-- quarters --><svg xmlns="http://www.w3.org/2000/svg" ${attributes}>
    <path d="M0 0h16v8H0z" fill="#c83232"/><path d="M16 0h16v8H16z" fill="#32a046"/>
    <path d="M0 8h16v8H0z" fill="#2850c8"/><path d="M16 8h16v8H16z" fill="#808080"/></svg>`);

const players = [];
async function load(plan) {
  const player = new Player(renderer);
  players.push(player);
  const faults = await player.load(plan);
  const shoot = async (take = {}) =>
    picture(await renderFrames(player, { width: 32, height: 16, ...take }));
  return { player, faults, shoot };
}
afterEach(() => {
  for (const player of players.splice(0)) player.dispose();
  vi.restoreAllMocks();
});

describe('image', () => {
  test.each([
    ...['rgb.png', 'palette.png', '16-bit.png', 'quarters.gif', 'quarters.webp'].map((name) => [
      name,
      fixture(name),
      0,
    ]),
    ...['progressive.jpg', 'rotated.jpg', 'quarters.avif'].map((name) => [name, fixture(name), 4]),
    ['an SVG with a size', svg('width="32" height="16"'), 0],
    ['an SVG with a view box', svg('viewBox="0 0 32 16" width="100%"'), 0],
  ])('%s is upright, undistorted and in its colours', async (_, data, tolerance) => {
    const { at } = await renderBytes(image(data, { fit: 'fit' }), { width: 32 });
    expectClose(
      [at(4, 20), at(27, 20), at(4, 11), at(27, 11)].flat(),
      [RED, GREEN, BLUE, GREY].flatMap((rgb) => [...rgb, 255]),
      tolerance,
    );
    expect([7, 8, 23, 24].map((y) => at(4, y)[3])).toEqual([0, 255, 255, 0]);
  });

  test('a grey PNG keeps its levels', async () => {
    const { at } = await renderBytes(image(fixture('grey.png')), { width: 32, height: 16 });
    expect([at(0, 15), at(31, 0)]).toEqual([
      [32, 32, 32, 255],
      [128, 128, 128, 255],
    ]);
  });

  test.each([
    ['fill', [20, 20, 30, 30]],
    ['stretch', [10, 20, 30, 40]],
    ['tile', [10, 20, 30, 40, 10, 20]],
  ])('%s places the columns of a 4 × 2 picture in a square', async (fit, columns) => {
    const row = [10, 20, 30, 40].flatMap((red) => [red, 0, 0, 255]);
    const doc = image(url(png(4, 2, [...row, ...row])), { fit, filter: 'nearest' });
    const { channel } = await renderBytes(doc, { width: columns.length });
    expect(channel().slice(0, columns.length)).toEqual(columns);
  });

  test('black and white average in linear light', async () => {
    const stripes = Array.from({ length: 64 }, (_, i) => [...Array(3).fill((i % 2) * 255), 255]);
    const { at } = await renderBytes(image(url(png(8, 8, stripes.flat()))), { width: 2 });
    expectClose(at(0, 0), [188, 188, 188], 1);
  });

  test('an edge against transparent black gets no dark fringe, and alpha is kept', async () => {
    const doc = image(url(png(3, 1, [255, 200, 0, 255, 0, 0, 0, 0, 200, 100, 50, 128])), {
      fit: 'stretch',
    });
    const { at } = await renderBytes(doc, { width: 6, height: 1 });
    expectClose(at(1, 0), [255, 200, 0, 191], 1);
    expectClose(at(2, 0), [255, 200, 0, 64], 1);
    expectClose(at(5, 0), [200, 100, 50, 128], 2);
  });

  test('data is upright and not decoded, even where alpha is 0', async () => {
    const texels = [128, 64, 255, 0, 10, 20, 30, 40];
    const doc = image(url(png(1, 2, texels)), { content: 'data' });
    const { data } = await renderValues(doc, { width: 1, height: 2 });
    expectClose(
      [...data],
      texels.map((byte) => byte / 255),
    );
  });

  test('cutting it into cells draws no lines between them', async () => {
    const doc = withFile(fixture('rgb.png'), {
      n: node('image', { file: 'f' }),
      blocks: node('pixelate', { source: from('n'), size: 7 }),
    });
    const { channel } = await renderBytes(doc, { width: 32, height: 16 });
    expect(new Set(channel())).toEqual(new Set([200, 50, 40, 128]));
  });

  test('on a mesh it spans the UV square', async () => {
    const doc = withFile(fixture('rgb.png'), {
      n: node('image', { file: 'f', fit: 'fit', filter: 'nearest' }),
      draw: node('draw-mesh', { color: from('n') }),
    });
    const { channel } = await renderBytes(doc, { width: 48 });
    expect(channel()).toEqual(expect.arrayContaining([200, 50, 40, 128]));
  });

  test('the stand-in for data is a map of unit normals', async () => {
    const { at } = await renderValues(graph({ n: node('image', { content: 'data' }) }), {
      width: 13,
    });
    const [x, y, z] = at(2, 4).map((value) => value * 2 - 1);
    expectClose(Math.hypot(x, y, z), 1);
    expect(Math.abs(x)).toBeGreaterThan(0.1);
  });

  test('a picture that is too large is scaled, with a notice', async () => {
    const wide = png(
      20_000,
      5,
      Array(100_000)
        .fill([...RED, 255])
        .flat(),
    );
    const { faults, shoot } = await load(planOf(image(url(wide))));
    expect(faults).toMatchObject([
      { severity: 'warning', path: ['n'], message: expect.stringMatching(/20000 × 5 .* 8192 × 2/) },
    ]);
    expectClose((await shoot()).at(9, 9), RED, 1);
  });

  test.each([
    [url(''), /is empty/],
    [url('hello'), /is not an image \(PNG/],
    [url('glTF'), /is a model, not an image/],
    [fixture('rgb.png').slice(0, 82), /PNG data is damaged/],
    [url('\0\0\0\x18ftypheic'), /HEIC image, which this browser cannot read/],
    [url('<svg ><g></svg>'), /not well-formed SVG/],
    ['data:image/png;base64,#', /not base64/],
    ['picture.png', /not a base64 data: URL/],
  ])('an unusable file is named, with the cause: %#', async (data, cause) => {
    const { faults } = await load(planOf(image(data)));
    expect(faults).toMatchObject([{ severity: 'error', path: ['n'] }]);
    expect(faults[0].message).toMatch(/^"my file"/);
    expect(faults[0].message).toMatch(cause);
  });
});

describe('video', () => {
  const video = async (inputs = {}, container = 'webm') =>
    load(
      planOf(withFile(url(await clip(container)), { n: node('video', { file: 'f', ...inputs }) })),
    );
  const expectFrame = ({ at }, index) =>
    expectClose([at(9, 13)[1], at(9, 2)[1]], [greyOfFrame(index), 0], 5);

  test.each(['webm', 'mp4'])(
    'each time gets exactly its frame of a %s, in any order',
    async (container) => {
      const { shoot } = await video({}, container);
      for (const index of [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 2, 13, -1])
        expectFrame(await shoot({ time: index / 30 }), (index + 10) % 10);
    },
  );

  test('start and speed move it, and without a loop it holds its last frame', async () => {
    const { shoot } = await video({ start: 0.1, speed: 2, loop: false });
    expectFrame(await shoot({ time: 2 / 30 }), 7);
    expectFrame(await shoot({ time: 5 }), 9);
  });

  test('when a running clock stops, it settles on the exact frame unasked', async () => {
    const { player } = await video();
    player.setSize(32, 16);
    renderer.setSize(32, 16, false);
    for (const time of [0.01, 0.05, 0.1, 0.21]) player.render({ time });
    const shown = () => {
      const [gl, pixel] = [renderer.getContext(), new Uint8Array(4)];
      player.render({ time: 0.21 });
      gl.readPixels(9, 13, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
      return Math.round((pixel[1] - 30) / 20);
    };
    await expect.poll(shown, { timeout: 20_000 }).toBe(6);
  });

  test('a damaged file names the cause', async () => {
    const { faults } = await load(
      planOf(withFile(url((await clip()).slice(0, 60)), { n: node('video', { file: 'f' }) })),
    );
    expect(faults[0].message).toMatch(/"my file" could not be played: the WebM file is damaged/);
  });
});

describe('webcam', () => {
  test('it starts only when asked, shows a mirror image, and stops with its last user', async () => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 32, height: 16 });
    const surface = canvas.getContext('2d', { alpha: false });
    const stream = canvas.captureStream();
    const ask = vi.spyOn(navigator.mediaDevices, 'getUserMedia').mockResolvedValue(stream);
    const { player, shoot } = await load(planOf(graph({ n: node('webcam') })));
    await shoot();
    expect(ask).not.toHaveBeenCalled();

    surface.fillStyle = '#fff';
    const filming = setInterval(() => surface.fillRect(0, 0, 16, 16), 30);
    await startWebcam().finally(() => clearInterval(filming));
    const { at } = await shoot();
    expectClose([at(2, 8)[1], at(29, 8)[1]], [0, 255], 3);

    player.dispose();
    await expect.poll(isWebcamOn).toBe(false);
    expect(stream.active).toBe(false);
  });

  test.each([
    ['NotAllowedError', /permission was refused/],
    ['NotFoundError', /none is connected/],
    ['NotReadableError', /another program/],
  ])('%s is explained', async (name, cause) => {
    vi.spyOn(navigator.mediaDevices, 'getUserMedia').mockRejectedValue(new DOMException('', name));
    await expect(startWebcam()).rejects.toThrow(cause);
  });
});

describe('text and glyphs', () => {
  const glyphs = (inputs) => graph({ n: node('glyphs', inputs) });
  const ink = async (inputs) => mean((await renderValues(glyphs(inputs), { width: 32 })).channel());

  test('text covers what the browser draws at that size and place', async () => {
    const doc = graph({ n: node('text', { text: 'Fig', size: 0.5, center: [0.25, 0] }) }, 'n.mask');
    const { channel } = await renderValues(doc, { width: 192, height: 128 });
    const surface = new OffscreenCanvas(192, 128).getContext('2d');
    Object.assign(surface, {
      font: '700 64px sans-serif',
      textAlign: 'center',
      textBaseline: 'middle',
    });
    surface.fillText('Fig', 128, 64);
    const drawn = picture(surface.getImageData(0, 0, 192, 128))
      .channel(3)
      .map((alpha) => alpha / 255);
    const error = mean(channel().map((value, i) => Math.abs(value - drawn[i])));
    expect(error / mean(drawn)).toBeLessThan(0.2);
  });

  test('a missing font gets a notice', async () => {
    const { faults } = await load(planOf(graph({ n: node('text', { font: 'No "Such"; Font' }) })));
    expect(faults).toMatchObject([
      { severity: 'warning', message: expect.stringMatching(/not installed/) },
    ]);
  });

  test('the value picks a glyph, each an equal share, and glyphs are upright', async () => {
    const characters = ' . @ ';
    const inks = [];
    for (const value of [-1, 0.19, 0.21, 0.5, 0.7, 1]) inks.push(await ink({ characters, value }));
    expect(inks.map((share) => share > 0)).toEqual([false, false, true, false, true, false]);
    expect(inks[4]).toBeGreaterThan(3 * inks[2]);
    const dot = (await renderValues(glyphs({ characters: '.' }), { width: 32 })).channel();
    expect(mean(dot.slice(0, 512))).toBe(0);
    expectClose(await ink({ characters, value: 1, sortByInk: true }), inks[4], 1e-6);
  });

  test('characters are split by grapheme', () => {
    const [atlas] = Object.values(planOf(glyphs({ characters: 'e\u0301木👩‍🚀🇯🇵' })).textures);
    expect(atlas.glyphs).toEqual(['e\u0301', '木', '👩‍🚀', '🇯🇵']);
  });

  test('a baked plan carries the atlas as a PNG, and draws the same', async () => {
    const plan = planOf(glyphs({}));
    const baked = await bakeTextures(plan, ['glyphs']);
    expect(Object.values(baked.textures)).toMatchObject([{ kind: 'image', content: 'data' }]);
    const [before, after] = [await (await load(plan)).shoot(), await (await load(baked)).shoot()];
    expect(mean(before.channel())).toBeGreaterThan(20);
    expect(largestDifference(before, after)).toBe(0);
  });
});

test('any texture turns into pixels, top row first', async () => {
  const [rotated] = Object.values(planOf(image(fixture('rotated.jpg'))).textures);
  expectClose(picture(await texturePixels(rotated)).at(27, 12), GREEN, 4);
  const texels = btoa('\x01\x02\x03\x00\x05\x06\x07\x08');
  const { data } = await texturePixels({ kind: 'data', width: 1, height: 2, texels });
  expect([...data]).toEqual([5, 6, 7, 8, 1, 2, 3, 0]);
});

test('an input picture hands on its fallback, which leaves the plan once a file is set', async () => {
  const doc = (inputs) =>
    withFile(fixture('rgb.png'), {
      blurred: node('kawase-blur', { source: '#336699' }),
      n: node('input-picture', { fallback: from('blurred'), ...inputs }),
    });
  expectClose((await renderBytes(doc({}))).at(0, 7), [0x33, 0x66, 0x99], 1);
  expectClose((await renderBytes(doc({ image: 'f' }))).at(0, 7), RED, 1);
  expect(planOf(doc({})).passes.length).toBeGreaterThan(1);
  expect(planOf(doc({ image: 'f' })).passes).toHaveLength(1);
});
