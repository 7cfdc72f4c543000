import type { BufferGeometry } from 'three';
import { modelMessage } from '../assets/gltf-parts.ts';
import type { GeometrySource } from '../plan/plan.ts';
import { gltfModel } from './gltf-model.ts';
import { mergeMeshes, toMeshData } from './mesh-data.ts';
import type { MeshData } from './mesh-data.ts';
import { PRIMITIVES } from './primitives.ts';
import type { ShapeBuilder } from './primitives.ts';
import { boat, buoy, koi, lifebelt } from './props/afloat.ts';
import { lighthouse } from './props/lighthouse.ts';
import { octopus } from './props/octopus.ts';
import { palm, pine, reeds, waterLily } from './props/plants.ts';
import { rocks } from './props/rocks.ts';

const PROPS = { boat, buoy, koi, lifebelt, lighthouse, octopus, palm, pine, reeds, rocks };
const SHAPES = new Map<string, ShapeBuilder>(
  Object.entries({ ...PRIMITIVES, ...PROPS, 'water-lily': waterLily }),
);

function partsOf(source: GeometrySource): BufferGeometry[] {
  if (source.kind === 'shape') {
    const build = SHAPES.get(source.shape);
    if (!build) throw new Error(`There is no shape ${JSON.stringify(source.shape)}.`);
    return [build(source.options)].flat();
  }
  try {
    return gltfModel(source.data, source.fit);
  } catch (fault) {
    throw new Error(modelMessage(source.name, fault), { cause: fault });
  }
}

/** Rejects with an Error whose message is fit to show to the user. */
export async function buildGeometry(source: GeometrySource): Promise<MeshData> {
  return mergeMeshes(partsOf(source).map(toMeshData));
}
