import { defineNode } from '../../src/definition/index.ts';

export default [
  defineNode({
    id: 'uv',
    title: 'UV',
    help: 'From (0, 0) at the bottom left to (1, 1). On a mesh, its texture coordinates.',
    keywords: ['coordinates', 'texcoord', 'screen', 'st'],
    inputs: {},
    outputs: { out: { type: 'vec2' } },
    cost: 0,
    glsl: (_, g) => g.uv,
  }),
  defineNode({
    id: 'point',
    title: 'Point',
    help: 'Coordinates in which circles stay round. On screen they are centred and one unit high; on the ground they are (x, −z).',
    keywords: ['coordinates', 'centred', 'centered', 'aspect', 'plane'],
    inputs: {},
    outputs: { out: { type: 'vec2' } },
    cost: 0,
    glsl: (_, g) => g.point,
  }),
  defineNode({
    id: 'position',
    title: 'Position',
    help: 'The sample point in 3D. On a mesh, its world position before displacement.',
    keywords: ['coordinates', 'world', 'xyz', '3d'],
    inputs: {},
    outputs: { out: { type: 'vec3' } },
    cost: 0,
    glsl: (_, g) => g.position,
  }),
];
