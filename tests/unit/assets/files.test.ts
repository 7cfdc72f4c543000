import { readFileSync } from 'node:fs';
import { encode } from 'fast-png';
import { ALL_FORMATS, BufferSource, EncodedPacketSink, Input } from 'mediabunny';
import { describe, expect, test } from 'vitest';
import { animationOf } from '../../../src/assets/animation/animation.ts';
import { identifyUse } from '../../../src/assets/file-facts.ts';
import { dataUrl, mediaTypeOf } from '../../../src/assets/media-file.ts';
import { fileRemarks } from '../../../src/assets/plan-remarks.ts';
import { indexedWebm } from '../../../src/assets/webm-index.ts';
import { hasWebmAlpha, isIndexedWebm } from '../../../src/assets/webm.ts';
import { glb } from '../../support/glb.ts';
import { from, graph, node, planOf } from '../../support/graphs.ts';

const read = (name) => new Uint8Array(readFileSync(`tests/fixtures/media/${name}`));
const ANIMATED = ['walk.gif', 'walk.webp', 'walk.png'];

test.each([
  ...ANIMATED.map((name) => [name, 'video']),
  ...['quarters.gif', 'quarters.webp', 'rgb.png', 'rotated.jpg'].map((name) => [name, 'image']),
])('%s is taken as a %s, and as an image where only those are', (name, kind) => {
  expect(identifyUse(name, read(name), ['image', 'video']).kind).toBe(kind);
  expect(identifyUse(name, read(name), ['image']).kind).toBe('image');
});

test.each(ANIMATED)('%s, cut anywhere, gives its whole frames and no others', (name) => {
  const bytes = read(name);
  const filesOf = (animation) => (animation?.frames ?? []).map((frame) => frame.file());
  const whole = animationOf(bytes, mediaTypeOf(bytes));
  expect(whole.frames.map(({ milliseconds }) => milliseconds)).toEqual([100, 200, 300, 400]);
  expect(whole).toMatchObject({ size: [32, 16], isCutShort: false });
  for (let length = 0; length < bytes.length; length++) {
    const files = filesOf(animationOf(bytes.subarray(0, length), mediaTypeOf(bytes)));
    expect(files).toEqual(filesOf(whole).slice(0, files.length));
  }
});

describe('a WebM', () => {
  const recorded = read('no-duration.webm');

  test('says whether it has alpha and an index', () => {
    const facts = (name) => [hasWebmAlpha(read(name)), isIndexedWebm(read(name))];
    expect(
      ['alpha-vp8.webm', 'alpha-vp9.webm', 'clock.webm', 'no-duration.webm'].map(facts),
    ).toEqual([
      [true, true],
      [true, true],
      [false, true],
      [false, false],
    ]);
  });

  async function packetsOf(bytes) {
    const input = new Input({ source: new BufferSource(bytes), formats: ALL_FORMATS });
    const packets = [];
    for await (const { timestamp, type, data, sideData } of new EncodedPacketSink(
      await input.getPrimaryVideoTrack(),
    ).packets())
      packets.push({ timestamp, type, data: [...data], alpha: [...(sideData.alpha ?? [])] });
    return packets;
  }

  test.each(['no-duration.webm', 'alpha-vp8.webm'])(
    'keeps every frame when it is indexed: %s',
    async (name) => {
      const indexed = indexedWebm(read(name));
      expect(isIndexedWebm(indexed)).toBe(true);
      expect(await packetsOf(indexed)).toEqual(await packetsOf(read(name)));
    },
  );

  test('is indexed alike when its clusters have no sizes, as a browser records them', () => {
    const open = Buffer.from(recorded);
    const cluster = Buffer.from('1f43b675', 'hex');
    for (let at = open.indexOf(cluster); at >= 0; at = open.indexOf(cluster, at + 1)) {
      const width = Math.clz32(open[at + 4]) - 23;
      open.fill(0xff, at + 4, at + 4 + width)[at + 4] = 0x1ff >> width;
    }
    expect(open.equals(recorded)).toBe(false);
    expect(indexedWebm(new Uint8Array(open))).toEqual(indexedWebm(recorded));
  });

  test('that was cut off keeps the frames before the cut', async () => {
    const all = await packetsOf(recorded);
    const some = await packetsOf(indexedWebm(recorded.slice(0, -100)));
    expect(some.length).toBeGreaterThan(20);
    expect(some).toEqual(all.slice(0, some.length));
  });
});

describe('what is said about a file', () => {
  const remarks = (type, bytes, inputs = {}) => {
    const drawn = type === 'model' ? { draw: node('draw-mesh', { mesh: from('n') }) } : {};
    const assets = { f: { name: 'mine', data: dataUrl('text/plain', bytes) } };
    return fileRemarks(
      planOf(graph({ n: node(type, { file: 'f', ...inputs }), ...drawn }, undefined, { assets })),
    );
  };
  const wide = (width, depth) =>
    encode({
      width,
      height: 2,
      depth,
      channels: 1,
      data: new (depth === 8 ? Uint8Array : Uint16Array)(2 * width),
    });

  test.each([
    [
      'image',
      read('walk.gif'),
      {},
      'warning',
      /"mine" has 4 frames, and an image shows only the first/,
    ],
    [
      'video',
      read('walk.webp').subarray(0, -9),
      {},
      'warning',
      /"mine" is cut short, so it ends after frame 3/,
    ],
    ['image', wide(9000, 8), {}, 'warning', /9000 × 2 pixels.* 8192 × 2/],
    ['image', wide(5000, 16), { content: 'data' }, 'warning', /5000 × 2 pixels.* 4096 × 2/],
    ['model', glb({ textures: [{}] }), {}, 'warning', /"mine" has textures, which are not read/],
    ['video', read('rgb.png'), {}, 'error', /no frames to play/],
    ['image', read('clock.webm'), {}, 'error', /is a video, not an image/],
  ])('%s, case %#', (type, bytes, inputs, severity, message) => {
    expect(remarks(type, bytes, inputs)).toMatchObject([
      { severity, path: ['n'], message: expect.stringMatching(message) },
    ]);
  });

  test('nothing, where nothing is lost', () => {
    const used = [
      ['video', 'walk.gif'],
      ['video', 'quarters.gif'],
      ['video', 'clock.webm'],
      ['image', 'quarters.gif'],
      ['image', 'quarters.avif'],
    ];
    expect([
      ...used.flatMap(([type, name]) => remarks(type, read(name))),
      ...remarks('model', glb()),
    ]).toEqual([]);
  });
});
