import { defineNode, float } from '../../src/definition/index.ts';
import { VECTOR_OUTPUTS, vectorsOf } from './_vectors.ts';

export default defineNode({
  id: 'combine',
  title: 'Combine',
  help: 'A vector from its components.',
  keywords: ['join', 'make', 'vec2', 'vec3', 'vec4', 'vector', 'append', 'rgba'],
  inputs: { x: float(0, -1, 1), y: float(0, -1, 1), z: float(0, -1, 1), w: float(1, -1, 1) },
  outputs: VECTOR_OUTPUTS,
  cost: 0,
  glsl: ({ x, y, z, w }) => vectorsOf([x, y, z, w]),
});
