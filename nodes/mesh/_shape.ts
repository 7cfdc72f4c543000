import { fixedNumber } from '../../src/definition/index.ts';
import type { MeshFacts } from '../../src/definition/index.ts';

/** The vertex as the geometry holds it. */
export const STORED_VERTEX = 'Vertex(aPosition, aNormal, aTangent, aBitangent, vec3(0.0))';

export const MESH_OUTPUT = { out: { type: 'mesh' } } as const;

export const FOCUS = fixedNumber(0, 0, 0.98, {
  advanced: true,
  help: 'Makes the cells finer in the middle and coarser far out, for ground that reaches the horizon.',
});

/** The facts of a shape that `src/geometry` generates. */
export function shape(
  name: string,
  options: Record<string, number> = {},
  mapping: MeshFacts['mapping'] = 'uv',
): MeshFacts {
  return { geometry: { kind: 'shape', shape: name, options }, instances: 1, mapping };
}

export function scaled(scale: string): string {
  return `scaleVertex(${STORED_VERTEX}, ${scale})`;
}
