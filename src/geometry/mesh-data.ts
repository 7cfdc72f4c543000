import type { BufferGeometry } from 'three';
import { uvDerivatives } from './tangents.ts';

/** Indexed triangles, with the attributes that a mesh pass declares. */
export interface MeshData {
  indices: Uint32Array;
  attributes: Record<
    'aPosition' | 'aNormal' | 'aTangent' | 'aBitangent' | 'aUv' | 'aColor',
    { size: number; values: Float32Array }
  >;
}

const UNPAINTED = [0.8, 0.8, 0.8, 1];

/** `geometry` has plain float attributes: positions, normals, and maybe uvs and RGBA colours. */
export function toMeshData(geometry: BufferGeometry): MeshData {
  const { count } = geometry.getAttribute('position');
  const attribute = (name: string, filler: readonly number[]) => ({
    size: filler.length,
    values:
      (geometry.getAttribute(name)?.array as Float32Array | undefined) ??
      new Float32Array(count * filler.length).map((_, i) => filler[i % filler.length] ?? 0),
  });
  const indices = geometry.index
    ? Uint32Array.from(geometry.index.array)
    : new Uint32Array(count).map((_, i) => i);
  const aPosition = attribute('position', [0, 0, 0]);
  const aNormal = attribute('normal', [0, 1, 0]);
  const aUv = attribute('uv', [0, 0]);
  const [alongU, alongV] = uvDerivatives(indices, aPosition.values, aNormal.values, aUv.values);
  return {
    indices,
    attributes: {
      aPosition,
      aNormal,
      aUv,
      aTangent: { size: 3, values: alongU },
      aBitangent: { size: 3, values: alongV },
      aColor: attribute('color', UNPAINTED),
    },
  };
}

function joined<Values extends Float32Array | Uint32Array>(
  parts: readonly Values[],
  Type: new (length: number) => Values,
): Values {
  const all = new Type(parts.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const part of parts) {
    all.set(part, offset);
    offset += part.length;
  }
  return all;
}

/** One mesh from one or more. */
export function mergeMeshes(meshes: readonly MeshData[]): MeshData {
  let first = 0;
  const indices = meshes.map((mesh) => {
    const shifted = mesh.indices.map((index) => index + first);
    first += mesh.attributes.aPosition.values.length / 3;
    return shifted;
  });
  const attributes = Object.entries(meshes[0]?.attributes ?? {}).map(([name, { size }]) => {
    const parts = meshes.map((mesh) => mesh.attributes[name as 'aUv'].values);
    return [name, { size, values: joined<Float32Array>(parts, Float32Array) }];
  });
  return {
    indices: joined<Uint32Array>(indices, Uint32Array),
    attributes: Object.fromEntries(attributes),
  };
}
