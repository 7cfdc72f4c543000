import { expect, test, vi } from 'vitest';
import { compile } from '../../../src/compiler/compile.ts';
import { buildGeometry } from '../../../src/geometry/build-geometry.ts';
import { library } from '../../../src/library/library.ts';
import { dataUrl, glb, SQUARE, SQUARE_BYTES } from '../../support/glb.ts';
import { from, graph, node } from '../../support/graphs.ts';

const build = (bytes, fit = false) =>
  buildGeometry({ kind: 'glb', name: 'a.glb', data: dataUrl(bytes), fit });
const utf8 = (value) =>
  new TextEncoder().encode(typeof value === 'string' ? value : JSON.stringify(value));
const rounded = (values) => [...values].map((value) => Math.round(value * 1e4) / 1e4 + 0);
const corners = ({ indices, attributes }, name = 'aPosition') => {
  const { size, values } = attributes[name];
  return [...indices].map((index) => rounded(values.subarray(index * size, (index + 1) * size)));
};
const withPrimitive = (primitive) => ({ meshes: [{ primitives: [primitive] }] });
const changed = (bytes, offset, ...values) => {
  const copy = bytes.slice();
  copy.set(values, offset);
  return copy;
};

test('node transforms nest, and base colours arrive', async () => {
  const quarterTurn = [0, 0, Math.SQRT1_2, Math.SQRT1_2];
  const nodes = [
    { children: [1], matrix: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 10, 0, 0, 1] },
    { mesh: 0, translation: [0, 0, 5], rotation: quarterTurn, scale: [2, 3, 1] },
  ];
  const mesh = await build(glb({ nodes }));
  expect(corners(mesh).slice(0, 3)).toEqual([
    [10, 0, 5],
    [10, 2, 5],
    [7, 2, 5],
  ]);
  expect(corners(mesh, 'aColor')[0]).toEqual([0.5, 0.25, 0.125, 1]);
});

test('a mirrored node still faces outwards, and without uvs it has a tangent frame', async () => {
  const mesh = await build(glb({ nodes: [{ mesh: 0, scale: [-1, 1, 1] }] }));
  expect(['aNormal', 'aTangent', 'aBitangent'].map((name) => corners(mesh, name)[0])).toEqual([
    [0, 0, 1],
    [1, 0, 0],
    [0, 1, 0],
  ]);
});

test.each([
  [undefined, 1],
  ['BLEND', 0.5],
])('with the alpha mode %s, an alpha of 0.5 becomes %f', async (alphaMode, alpha) => {
  const materials = [{ alphaMode, pbrMetallicRoughness: { baseColorFactor: [1, 1, 1, 0.5] } }];
  expect(corners(await build(glb({ materials })), 'aColor')[0][3]).toBe(alpha);
});

test('fitting centres a model and makes it two units long', async () => {
  const mesh = await build(glb({ nodes: [{ mesh: 0, scale: [100, 50, 1] }] }), true);
  expect([corners(mesh)[0], corners(mesh)[2]]).toEqual([
    [-1, -0.5, 0],
    [1, 0.5, 0],
  ]);
});

test('fans and strips become triangles that face one way', async () => {
  const fan = await build(glb(withPrimitive({ attributes: { POSITION: 0 }, mode: 6 })));
  expect(corners(fan)).toEqual(corners(await build(glb())));
  const zigzag = changed(SQUARE_BYTES, 48, 0, 0, 1, 0, 3, 0, 2, 0);
  const accessors = SQUARE.accessors.map((accessor) => ({ ...accessor, count: 4 }));
  const strip = await build(
    glb(
      { accessors, ...withPrimitive({ attributes: { POSITION: 0 }, indices: 1, mode: 5 }) },
      zigzag,
    ),
  );
  expect(corners(strip, 'aNormal')).toEqual(Array(6).fill([0, 0, 1]));
});

test('interleaved, normalized and sparse attributes are read', async () => {
  // Each vertex has a colour, then a uv. After them come one sparse index and its colour.
  const vertex = [255, 51, 0, 0, 51, 51, 0, 0];
  const bytes = Uint8Array.from([...SQUARE_BYTES, ...Array(4).fill(vertex).flat(), 1, 0, 0, 255]);
  const packed = { bufferView: 2, componentType: 5121, normalized: true, count: 4 };
  const sparse = {
    count: 1,
    indices: { bufferView: 3, componentType: 5121 },
    values: { bufferView: 3, byteOffset: 1 },
  };
  const json = {
    ...withPrimitive({
      attributes: { POSITION: 0, COLOR_0: 2, TEXCOORD_0: 3 },
      indices: 1,
      material: 0,
    }),
    accessors: [
      ...SQUARE.accessors,
      { ...packed, type: 'VEC3', sparse },
      { ...packed, type: 'VEC2', byteOffset: 4 },
    ],
    bufferViews: [
      ...SQUARE.bufferViews,
      { buffer: 0, byteOffset: 60, byteLength: 32, byteStride: 8 },
      { buffer: 0, byteOffset: 92, byteLength: 4 },
    ],
  };
  const mesh = await build(glb(json, bytes));
  expect(corners(mesh, 'aColor').slice(0, 2)).toEqual([
    [0.5, 0.05, 0, 1],
    [0, 0, 0.125, 1],
  ]);
  expect(corners(mesh, 'aUv')[0]).toEqual([0.2, 0.8]);
});

test('glTF JSON with its data inside is read, and its outside images are not fetched', async () => {
  const fetch = vi.spyOn(globalThis, 'fetch').mockRejectedValue(new Error('No fetching.'));
  const buffers = [{ byteLength: 60, uri: dataUrl(SQUARE_BYTES) }];
  const mesh = await build(utf8({ ...SQUARE, buffers, images: [{ uri: 'skin.png' }] }));
  expect(mesh.indices).toHaveLength(6);
  expect(fetch).not.toHaveBeenCalled();
  fetch.mockRestore();
});

test.each([
  ['Draco', glb({ extensionsRequired: ['KHR_draco_mesh_compression'] }), /uses Draco compression/],
  ['meshopt', glb({ extensionsRequired: ['EXT_meshopt_compression'] }), /meshopt compression/],
  ['an unknown extension', glb({ extensionsRequired: ['ACME_voxels'] }), /"ACME_voxels"/],
  ['a truncated file', glb().slice(0, 200), /cut short: it has 200 bytes/],
  ['an empty file', new Uint8Array(), /is empty/],
  ['another format', utf8('v 0 0 0\nv 1 0 0'), /not a glTF model/],
  ['other JSON', utf8({ tidewire: 1 }), /not a glTF model/],
  ['version 1', changed(glb(), 4, 1), /version 1/],
  ['broken JSON', changed(glb(), 20, 33), /JSON cannot be read/],
  [
    'an outside file',
    utf8({ ...SQUARE, buffers: [{ byteLength: 60, uri: 'a.bin' }] }),
    /another file, "a.bin"/,
  ],
  ['a short buffer', glb({}, SQUARE_BYTES.slice(0, 40)), /40 of its 60 bytes/],
  [
    'a long accessor',
    glb({ accessors: [{ ...SQUARE.accessors[0], count: 9 }] }),
    /buffer view 0 is too short/,
  ],
  ['a missing mesh', glb({ nodes: [{ mesh: 3 }] }), /mesh 3, which it does not have/],
  ['a wrong type', glb({ nodes: [{ mesh: 0, scale: 'big' }] }), /nodes\.0\.scale/],
  ['a cycle', glb({ nodes: [{ mesh: 0, children: [0] }] }), /its own ancestor/],
  ['points only', glb(withPrimitive({ attributes: { POSITION: 0 }, mode: 0 })), /no triangles/],
  [
    'a huge count',
    glb({ accessors: [{ componentType: 5126, count: 1e9, type: 'VEC3' }, SQUARE.accessors[1]] }),
    /too large/,
  ],
])('%s is named when compiling and when loading', async (_, bytes, cause) => {
  const doc = graph(
    { ship: node('model', { file: 'a' }), draw: node('draw-mesh', { mesh: from('ship') }) },
    'draw',
    {
      assets: { a: { name: 'a.glb', data: dataUrl(bytes) } },
    },
  );
  const before = structuredClone(doc);
  const { diagnostics } = compile(doc, library);
  expect(diagnostics).toMatchObject([
    { code: 'bad-model', path: ['ship'], port: 'file', message: expect.stringMatching(cause) },
  ]);
  expect(doc).toEqual(before);
  await expect(build(bytes)).rejects.toThrow(cause);
});

test('faults in the vertex data are named when loading', async () => {
  await expect(build(glb({}, changed(SQUARE_BYTES, 48, 9)))).rejects.toThrow(
    /vertex 9 of a mesh that has 4/,
  );
  await expect(build(glb({}, changed(SQUARE_BYTES, 2, 255, 255)))).rejects.toThrow(/not numbers/);
});

test('any one damaged byte gives a mesh or a message about the model', async () => {
  const whole = glb();
  for (let offset = 0; offset < whole.length; offset++) {
    const outcome = await build(changed(whole, offset, 0x39)).then(
      () => 'read',
      ({ message }) => message,
    );
    expect(outcome).toMatch(/^(read$|The model "a\.glb" )/);
  }
});
