/** All that a file in `nodes/` imports. */
export type { DataType, Graph, GraphNode, Input, Literal } from '../graph/document.ts';
export { toBase64 } from '../plan/base64.ts';
export { decodeSrgb, encodeSrgb, hexToLinear, linearToHex } from '../plan/color.ts';
export { modelMessage, modelParts } from '../assets/gltf-parts.ts';
export type { GeometrySource, Sampling, TextureSource } from '../plan/plan.ts';
export * from './compound.ts';
export * from './emitter.ts';
export type * from './file-scope.ts';
export * from './inputs.ts';
export * from './node.ts';
export { COMPONENTS } from './conversion.ts';
export { portLabel } from './ports.ts';
export type * from './ports.ts';
export { mapParameters } from '../plan/size-formula.ts';
export type { Formula } from '../plan/size-formula.ts';
