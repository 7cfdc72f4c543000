import type { SceneReader } from '../../definition/emitter.ts';
import type { Operand, Step } from '../passes/steps.ts';

export const ATTRIBUTES = {
  aPosition: 'vec3',
  aNormal: 'vec3',
  aTangent: 'vec3',
  aBitangent: 'vec3',
  aUv: 'vec2',
  aColor: 'vec4',
} as const;

/** Variables that all of a shader's functions can read, in the order in which `main` sets them. */
export const GLOBALS = {
  sceneCamera: 'Camera',
  sceneSun: 'Light',
  sceneAmbient: 'vec4',
  vertex: 'Vertex',
  screenUv: 'vec2',
  surfaceView: 'vec3',
  surfaceNormal: 'vec3',
  surfaceFrame: 'mat3',
  surfaceDepth: 'float',
} as const;

export type Global = keyof typeof GLOBALS;

export const VARYINGS = {
  vUv: 'vec2',
  vUvScale: 'vec2',
  vRestPosition: 'vec3',
  vPosition: 'vec3',
  vNormal: 'vec3',
  vTangent: 'vec3',
  vBitangent: 'vec3',
  vColor: 'vec4',
  vInstance: 'float',
} as const;

export const STAGE_NAMES: readonly string[] = [
  ...Object.keys(ATTRIBUTES),
  ...Object.keys(GLOBALS),
  ...Object.keys(VARYINGS),
  'fragColor',
  'detail',
  'displaced',
];

/** The mesh that a shader draws. */
export interface MeshStage {
  draw: Step;
  /** The scene as it was before this draw. */
  behind(): Omit<SceneReader, 'camera'>;
  /** Has the vertex stage compute a value, and returns the name of its varying. */
  interpolate(operand: Operand): string;
}

export interface Stage {
  kind: 'vertex' | 'fragment';
  /** Why there is no mesh here, for the message to a node that needs one. */
  purpose: string;
  /** The Scene node at the start of the chain. */
  scene?: Step;
  mesh?: MeshStage;
}
