import { toBase64 } from '../../src/plan/base64.ts';

export const dataUrl = (bytes) => `data:application/octet-stream;base64,${toBase64(bytes)}`;

/** A unit square facing +z: four positions, then six 16-bit indices. */
export const SQUARE_BYTES = Uint8Array.from([
  ...new Uint8Array(new Float32Array([0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0]).buffer),
  ...new Uint8Array(new Uint16Array([0, 1, 2, 0, 2, 3]).buffer),
]);

export const SQUARE = {
  asset: { version: '2.0' },
  scenes: [{ nodes: [0] }],
  nodes: [{ mesh: 0 }],
  meshes: [{ primitives: [{ attributes: { POSITION: 0 }, indices: 1, material: 0 }] }],
  materials: [{ pbrMetallicRoughness: { baseColorFactor: [0.5, 0.25, 0.125, 1] } }],
  accessors: [
    { bufferView: 0, componentType: 5126, count: 4, type: 'VEC3' },
    { bufferView: 1, componentType: 5123, count: 6, type: 'SCALAR' },
  ],
  bufferViews: [
    { buffer: 0, byteLength: 48 },
    { buffer: 0, byteOffset: 48, byteLength: 12 },
  ],
  buffers: [{ byteLength: 60 }],
};

/** The square as a binary glTF file, with some of its JSON replaced. */
export function glb(changes = {}, binary = SQUARE_BYTES) {
  const text = JSON.stringify({ ...SQUARE, ...changes });
  const json = new TextEncoder().encode(text.padEnd(Math.ceil(text.length / 4) * 4));
  const words = (...values) => new Uint8Array(new Uint32Array(values).buffer);
  return Uint8Array.from([
    ...words(0x46546c67, 2, 28 + json.length + binary.length, json.length, 0x4e4f534a),
    ...json,
    ...words(binary.length, 0x004e4942),
    ...binary,
  ]);
}
