import { PlaneGeometry } from 'three';
import type { GeometrySource } from '../plan/plan.ts';
import { fromGround } from './mesh-data.ts';
import type { MeshData } from './mesh-data.ts';

/** Rejects with an Error whose message is fit to show to the user. */
export async function buildGeometry(source: GeometrySource): Promise<MeshData> {
  if (source.kind !== 'shape' || source.shape !== 'plane')
    throw new Error('This shape is unknown.');
  const { segments } = source.options;
  return fromGround(new PlaneGeometry(1, 1, segments, segments).rotateX(-Math.PI / 2));
}
