import { damaged } from '../assets/gltf-file.ts';
import { COMPONENT_BYTES } from '../assets/gltf-parts.ts';
import type { Accessor, Run } from '../assets/gltf-parts.ts';

/** How each component type is read, and the value that stands for 1 when it is normalized. */
const COMPONENTS = {
  5120: { getter: 'getInt8', one: 127 },
  5121: { getter: 'getUint8', one: 255 },
  5122: { getter: 'getInt16', one: 32767 },
  5123: { getter: 'getUint16', one: 65535 },
  5125: { getter: 'getUint32', one: 2 ** 32 - 1 },
  5126: { getter: 'getFloat32', one: 1 },
} as const;

function readRun(
  { read, count, size, stride, componentType }: Run,
  normalized = false,
): Float32Array {
  const view = read();
  const { getter, one } = COMPONENTS[componentType];
  const bytes = COMPONENT_BYTES[componentType];
  return new Float32Array(count * size).map((_, i) => {
    const value = view[getter](Math.floor(i / size) * stride + (i % size) * bytes, true);
    if (!Number.isFinite(value)) throw damaged('its vertices hold values that are not numbers');
    return normalized && one > 1 ? Math.max(value / one, -1) : value;
  });
}

export function checkIndices(indices: Float32Array, count: number): Float32Array {
  const bad = indices.find((index) => !Number.isInteger(index) || index < 0 || index >= count);
  if (bad !== undefined) throw damaged(`it refers to vertex ${bad} of a mesh that has ${count}`);
  return indices;
}

/** Floats also hold every index exactly, as a model has fewer than 2²⁴ vertices. */
export function readAccessor({ count, size, normalized, dense, sparse }: Accessor): Float32Array {
  const values = dense ? readRun(dense, normalized) : new Float32Array(count * size);
  if (!sparse) return values;
  const changes = readRun(sparse.values, normalized);
  checkIndices(readRun(sparse.indices), count).forEach((index, i) =>
    values.set(changes.subarray(i * size, (i + 1) * size), index * size),
  );
  return values;
}
