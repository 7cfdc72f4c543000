import { BufferAttribute, BufferGeometry, InstancedBufferGeometry } from 'three';
import { buildGeometry } from '../geometry/build-geometry.ts';
import type { GeometrySource } from '../plan/plan.ts';

export async function loadGeometry(source: GeometrySource): Promise<InstancedBufferGeometry> {
  const { indices, attributes } = await buildGeometry(source);
  const geometry = new InstancedBufferGeometry();
  geometry.setIndex(new BufferAttribute(indices, 1));
  for (const [name, { values, size }] of Object.entries(attributes))
    geometry.setAttribute(name, new BufferAttribute(values, size));
  return geometry;
}

export function coveringTriangle(): BufferGeometry {
  const corners = new Float32Array([-1, -1, 0, 3, -1, 0, -1, 3, 0]);
  return new BufferGeometry().setAttribute('position', new BufferAttribute(corners, 3));
}
