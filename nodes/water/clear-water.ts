import {
  color,
  compound,
  defineNode,
  field,
  float,
  toggle,
  value,
  wire,
} from '../../src/definition/index.ts';
import type { GraphNode } from '../../src/definition/index.ts';

const MIRRORED_SCENE: GraphNode = {
  type: 'scene-reflection',
  inputs: { normal: wire('facing.out'), fallback: wire('sky.out') },
};

export default defineNode({
  id: 'clear-water',
  title: 'Clear Water',
  help: 'Refraction, absorption, reflection, glints and a soft shore, as one material. Open it to see how.',
  keywords: ['lake', 'pond', 'pool', 'realistic', 'shading', 'material'],
  inputs: {
    normal: value(
      'vec3',
      { node: 'normal-map', output: 'tangent', inputs: { scroll: [0.02, 0.01] } },
      { min: -1, max: 1, help: 'The ripples, in tangent space.' },
    ),
    tint: color('#0b4f5c'),
    murk: float(1, 0, 8),
    refraction: float(0.04, 0, 0.3),
    reflectance: float(0.02, 0, 1, { help: 'The share that is mirrored when seen from above.' }),
    glints: float(4, 0, 20),
    shore: float(0.3, 0, 3, { help: 'The thickness at which it is opaque.' }),
    mirrorScene: toggle(true, {
      help: 'Also mirrors meshes, which costs more than the environment alone.',
    }),
    environment: field('color', { reads: 'background' }, { offScreen: true, advanced: true }),
  },
  outputs: { out: { type: 'color' } },
  needsMesh: true,
  graph: ({ mirrorScene }) =>
    compound(
      {
        facing: { type: 'tangent-to-world', inputs: { normal: wire('in.normal'), strength: 0.5 } },
        steep: { type: 'tangent-to-world', inputs: { normal: wire('in.normal'), strength: 1.8 } },
        bed: {
          type: 'refraction',
          inputs: { normal: wire('in.normal'), strength: wire('in.refraction') },
        },
        body: {
          type: 'absorption',
          inputs: {
            color: wire('bed.color'),
            thickness: wire('bed.thickness'),
            tint: wire('in.tint'),
            scale: wire('in.murk'),
          },
        },
        sky: {
          type: 'reflection',
          inputs: {
            environment: wire('in.environment'),
            normal: wire('facing.out'),
            upwards: true,
          },
        },
        ...(mirrorScene && { mirror: MIRRORED_SCENE }),
        fresnel: {
          type: 'fresnel',
          inputs: { normal: wire('facing.out'), f0: wire('in.reflectance') },
        },
        mixed: {
          type: 'mix',
          inputs: {
            a: wire('body.color'),
            b: wire(mirrorScene ? 'mirror.out' : 'sky.out'),
            amount: wire('fresnel.out'),
          },
        },
        glints: {
          type: 'sun-glints',
          inputs: { normal: wire('steep.out'), strength: wire('in.glints'), sharpness: 1500 },
        },
        lit: { type: 'add', inputs: { a: wire('mixed.out'), b: wire('glints.out') } },
        shore: { type: 'shore-fade', inputs: { width: wire('in.shore') } },
        faded: {
          type: 'mix',
          inputs: { a: '#00000000', b: wire('lit.out'), amount: wire('shore.out') },
        },
      },
      { out: wire('faded.out') },
    ),
});
