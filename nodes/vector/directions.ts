import { defineNode, float, reads, value } from '../../src/definition/index.ts';
import { generic, operand } from '../math/_generic.ts';

const UNIT = { min: -1, max: 1 };
const spatial = { outputs: { out: { type: 'vec3' } } } as const;
const ray = { incident: value('vec3', [0, 0, -1], UNIT), normal: reads('normal') };

export default [
  defineNode({
    ...generic,
    id: 'normalize',
    title: 'Normalise',
    help: 'The same direction with a length of 1. Zero stays zero.',
    keywords: ['normalize', 'unit vector', 'direction'],
    inputs: { value: operand([0.3, 0.4]) },
    glsl: ({ value }) => `${value} * inversesqrt(max(dot(${value}, ${value}), 1e-30))`,
  }),
  defineNode({
    ...spatial,
    id: 'cross-product',
    title: 'Cross Product',
    help: 'A vector at right angles to both A and B.',
    keywords: ['cross', 'perpendicular', 'orthogonal', 'bitangent'],
    inputs: { a: value('vec3', [1, 0, 0], UNIT), b: value('vec3', [0, 1, 0], UNIT) },
    glsl: ({ a, b }) => `cross(${a}, ${b})`,
  }),
  defineNode({
    ...generic,
    id: 'project',
    title: 'Project',
    help: 'The part of a vector that lies along another, and the rest.',
    keywords: ['projection', 'rejection', 'component', 'parallel'],
    inputs: { value: operand([0.3, 0.4]), onto: operand(1) },
    outputs: { along: { type: 'T' }, across: { type: 'T' } },
    glsl: ({ value, onto }, g) => {
      g.code(`float $share = safeDivide(dot(${value}, ${onto}), dot(${onto}, ${onto}));`);
      return { along: `$share * ${onto}`, across: `${value} - $share * ${onto}` };
    },
  }),
  defineNode({
    ...spatial,
    id: 'reflect',
    title: 'Reflect',
    help: 'A direction after it bounces off a surface.',
    keywords: ['mirror', 'bounce', 'reflection vector'],
    inputs: ray,
    glsl: ({ incident, normal }) => `reflect(${incident}, safeNormalize(${normal}))`,
  }),
  defineNode({
    ...spatial,
    id: 'refract',
    title: 'Refract',
    help: 'A direction after it bends into a surface. It is zero where all the light is reflected.',
    keywords: ['snell', 'glass', 'bend', 'ior', 'refraction vector'],
    inputs: {
      ...ray,
      ior: float(1.33, 0.5, 2.5, {
        label: 'Refractive index',
        help: 'Of the inside, over that of the outside. Water is 1.33 and glass 1.5.',
      }),
    },
    glsl: ({ incident, normal, ior }) =>
      `refract(safeNormalize(${incident}), safeNormalize(${normal}), 1.0 / max(${ior}, 1e-3))`,
  }),
  defineNode({
    ...spatial,
    id: 'rotate-vector',
    title: 'Rotate Vector',
    help: 'Turns a 3D vector about an axis. The turn is anticlockwise when the axis points at you.',
    keywords: ['rotate about axis', 'vector rotate', 'spin', 'orbit', 'axis angle'],
    inputs: {
      value: value('vec3', { reads: 'position' }),
      axis: value('vec3', [0, 1, 0], UNIT),
      angle: float(45, -180, 180, { help: 'In degrees.' }),
    },
    cost: 4,
    glsl: ({ value, axis, angle }) => `rotateAbout(${value}, ${axis}, radians(${angle}))`,
  }),
  defineNode({
    id: 'from-angle',
    title: 'Vector from Angle',
    help: 'The 2D vector that has an angle and a length. Wire Time to the angle to go round in a circle.',
    keywords: ['polar to cartesian', 'direction', 'heading', 'orbit', 'circle'],
    inputs: {
      angle: float(45, -180, 180, { help: 'Degrees anticlockwise from the right.' }),
      length: float(1, 0, 2),
    },
    outputs: { out: { type: 'vec2' } },
    glsl: ({ angle, length }) => `${length} * heading(radians(${angle}))`,
  }),
];
