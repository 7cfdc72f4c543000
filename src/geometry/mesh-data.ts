import type { BufferGeometry } from 'three';

/** Indexed triangles, with the attributes that a mesh pass declares. */
export interface MeshData {
  indices: Uint32Array;
  attributes: Record<
    'aPosition' | 'aNormal' | 'aTangent' | 'aBitangent' | 'aUv' | 'aColor',
    { size: number; values: Float32Array }
  >;
}

/** Only for shapes whose uv runs evenly along x and −z. */
export function fromGround(geometry: BufferGeometry): MeshData {
  const { count } = geometry.getAttribute('position');
  const copy = (name: string, size: number) => ({
    size,
    values: Float32Array.from(geometry.getAttribute(name).array),
  });
  const repeat = (...item: number[]) => ({
    size: item.length,
    values: Float32Array.from(
      { length: count * item.length },
      (_, i) => item[i % item.length] ?? 0,
    ),
  });
  return {
    indices: Uint32Array.from(geometry.index?.array ?? []),
    attributes: {
      aPosition: copy('position', 3),
      aNormal: copy('normal', 3),
      aUv: copy('uv', 2),
      aTangent: repeat(1, 0, 0),
      aBitangent: repeat(0, 0, -1),
      aColor: repeat(0.8, 0.8, 0.8, 1),
    },
  };
}
