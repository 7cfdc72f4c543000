import type { GeometrySource } from '../plan/plan.ts';
import { mergeMeshes, toMeshData } from './mesh-data.ts';
import type { MeshData } from './mesh-data.ts';
import { PRIMITIVES } from './primitives.ts';

const SHAPES = new Map(Object.entries(PRIMITIVES));

/** Rejects with an Error whose message is fit to show to the user. */
export async function buildGeometry(source: GeometrySource): Promise<MeshData> {
  const build = source.kind === 'shape' && SHAPES.get(source.shape);
  if (!build) throw new Error('This shape is unknown.');
  return mergeMeshes([build(source.options)].flat().map(toMeshData));
}
