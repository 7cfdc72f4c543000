import { defineNode, float } from '../../src/definition/index.ts';

export default defineNode({
  id: 'combine',
  title: 'Combine',
  help: 'A vector from its components.',
  keywords: ['join', 'make', 'vec2', 'vec3', 'vec4', 'vector', 'append', 'rgba'],
  inputs: { x: float(0, -1, 1), y: float(0, -1, 1), z: float(0, -1, 1), w: float(1, -1, 1) },
  outputs: {
    xy: { type: 'vec2', label: 'XY' },
    xyz: { type: 'vec3', label: 'XYZ' },
    xyzw: { type: 'vec4', label: 'XYZW' },
  },
  cost: 0,
  glsl: ({ x, y, z, w }) => ({
    xy: `vec2(${x}, ${y})`,
    xyz: `vec3(${x}, ${y}, ${z})`,
    xyzw: `vec4(${x}, ${y}, ${z}, ${w})`,
  }),
});
