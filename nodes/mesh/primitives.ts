import { defineNode, float, glslFloat, integer, value } from '../../src/definition/index.ts';
import type { NodeSpec } from '../../src/definition/index.ts';
import { FOCUS, MESH_OUTPUT, scaled, shape, STORED_VERTEX } from './_shape.ts';

/** The radius of the tube in a stored torus or knot. */
const TUBE = 0.1;

const around = (fallback: number, most = 256) =>
  integer(fallback, 3, most, { help: 'Cells around it.' });

const tube = (radius: string, thickness: string): string =>
  `resizeTube(${STORED_VERTEX}, ${glslFloat(TUBE)}, ${radius}, ${thickness})`;

const upright = (about: Pick<NodeSpec, 'id' | 'title' | 'help' | 'keywords'>): NodeSpec =>
  defineNode({
    ...about,
    inputs: {
      radius: float(0.6, 0.01, 5),
      height: float(1.6, 0.01, 10),
      segments: around(48),
      rings: integer(8, 1, 256, { help: 'Cells from bottom to top.' }),
    },
    outputs: MESH_OUTPUT,
    mesh: ({ segments, rings }) => shape(about.id, { segments, rings }),
    glsl: ({ radius, height }) => scaled(`vec3(${radius}, ${height}, ${radius})`),
  });

export default [
  defineNode({
    id: 'plane',
    title: 'Plane',
    help: 'A level sheet, facing up.',
    keywords: ['grid', 'ground', 'floor', 'quad', 'water'],
    inputs: {
      size: value('vec2', [2, 2], { min: 0.1, max: 50 }),
      segments: integer(32, 1, 512, { help: 'Cells along each side.' }),
      focus: FOCUS,
    },
    outputs: MESH_OUTPUT,
    mesh: ({ segments, focus }) => shape('plane', { segments, focus }, 'ground'),
    glsl: ({ size }) => scaled(`vec3(${size}.x, 1.0, ${size}.y)`),
  }),
  defineNode({
    id: 'box',
    title: 'Box',
    help: 'A box around the origin. Each face has the whole uv square.',
    keywords: ['cube', 'block', 'cuboid', 'mesh'],
    inputs: {
      size: value('vec3', [1, 1, 1], { min: 0.01, max: 10 }),
      segments: integer(1, 1, 128, { help: 'Cells along each edge.' }),
    },
    outputs: MESH_OUTPUT,
    mesh: ({ segments }) => shape('box', { segments }),
    glsl: ({ size }) => scaled(size),
  }),
  defineNode({
    id: 'sphere',
    title: 'Sphere',
    help: 'A ball around the origin. Its uv is longitude and latitude.',
    keywords: ['ball', 'globe', 'planet', 'mesh'],
    inputs: { radius: float(1, 0.01, 5), segments: around(64, 512) },
    outputs: MESH_OUTPUT,
    mesh: ({ segments }) => shape('sphere', { segments }),
    glsl: ({ radius }) => scaled(`vec3(${radius})`),
  }),
  upright({
    id: 'cylinder',
    title: 'Cylinder',
    help: 'An upright cylinder around the origin, closed at both ends.',
    keywords: ['post', 'pillar', 'disc', 'prism', 'mesh'],
  }),
  upright({
    id: 'cone',
    title: 'Cone',
    help: 'An upright cone, with the origin halfway up.',
    keywords: ['pyramid', 'spike', 'mesh'],
  }),
  defineNode({
    id: 'torus',
    title: 'Torus',
    help: 'A ring that lies level.',
    keywords: ['donut', 'doughnut', 'ring', 'tyre', 'mesh'],
    inputs: {
      radius: float(0.9, 0.01, 5, { help: 'To the middle of the tube.' }),
      thickness: float(0.35, 0.01, 2, { help: "The tube's radius." }),
      segments: around(64, 512),
    },
    outputs: MESH_OUTPUT,
    mesh: ({ segments }) => shape('torus', { segments, tube: TUBE }),
    glsl: ({ radius, thickness }) => tube(radius, thickness),
  }),
  defineNode({
    id: 'knot',
    title: 'Knot',
    help: 'A tube wound around a ring. Turns and twists should have no common factor.',
    keywords: ['torus knot', 'trefoil', 'pretzel', 'mesh'],
    inputs: {
      radius: float(1, 0.01, 5, { help: 'To the middle of the tube, where it is farthest out.' }),
      thickness: float(0.24, 0.01, 1, { help: "The tube's radius." }),
      turns: integer(2, 1, 12, { help: 'How often it goes around the axis.' }),
      twists: integer(3, 1, 12, { help: 'How often it goes through the hole.' }),
      segments: integer(192, 16, 1024, { help: 'Cells along the tube.' }),
    },
    outputs: MESH_OUTPUT,
    mesh: ({ segments, turns, twists }) => shape('knot', { segments, turns, twists, tube: TUBE }),
    glsl: ({ radius, thickness }) => tube(radius, thickness),
  }),
];
