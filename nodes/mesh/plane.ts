import { defineNode, integer, value } from '../../src/definition/index.ts';

export default defineNode({
  id: 'plane',
  title: 'Plane',
  help: 'A level sheet, facing up.',
  keywords: ['grid', 'ground', 'floor', 'quad', 'water'],
  inputs: {
    size: value('vec2', [2, 2], { min: 0.1, max: 50 }),
    segments: integer(32, 1, 512, { help: 'Cells along each side.' }),
  },
  outputs: { out: { type: 'mesh' } },
  mesh: ({ segments }) => ({
    geometry: { kind: 'shape', shape: 'plane', options: { segments } },
    instances: 1,
    mapping: 'ground',
  }),
  glsl: ({ size }) =>
    `scaleVertex(Vertex(aPosition, aNormal, aTangent, aBitangent, vec3(0.0)), vec3(${size}.x, 1.0, ${size}.y))`,
});
