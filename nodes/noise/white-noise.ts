import { defineNode, float, reads, value } from '../../src/definition/index.ts';
import { SOLID, solidPlace } from './_lattice.ts';
import { evenSide } from '../print/_cells.ts';

const seed = float(0, 0, 100, {
  step: 1,
  help: 'Any change gives another pattern. Wire Time here for static.',
});

const outputs = {
  out: { type: 'float' },
  color: { type: 'color', label: 'Colour', help: 'Three unrelated values.' },
} as const;

const RESULTS = { out: '$random.w', color: 'vec4($random.xyz, 1.0)' };

export default [
  defineNode({
    id: 'white-noise',
    title: 'White Noise',
    help: 'An unrelated value from 0 to 1 in each pixel.',
    keywords: ['random', 'static', 'hash', 'snow', 'speckle'],
    inputs: {
      uv: reads('uv', { advanced: true }),
      size: float(1, 1, 64, { step: 1, help: 'Of a speck, in pixels.' }),
      seed,
    },
    outputs,
    cost: 4,
    glsl: ({ uv, size, seed }, g) => {
      g.code(
        `vec4 $random = cellRandom4(${uv} * ${g.size} / ${evenSide(g, `max(${size}, 1e-3)`)}, ${seed});`,
      );
      return RESULTS;
    },
  }),
  defineNode({
    id: 'white-noise-3d',
    title: 'White Noise 3D',
    help: 'An unrelated value from 0 to 1 in each cube of space.',
    keywords: ['random', 'cell noise', 'voxels', 'blocks', 'hash', 'solid', 'glitter'],
    inputs: SOLID,
    outputs,
    cost: 4,
    glsl: (inputs, g) => {
      g.code(`
        vec3 $cube = floor(${solidPlace(inputs)});
        vec4 $random = cellRandom4($cube.xy, $cube.z);`);
      return RESULTS;
    },
  }),
  defineNode({
    id: 'random',
    title: 'Random',
    help: 'A random number for each distinct value. Give it a cell’s index or an instance’s number.',
    keywords: ['hash', 'random range', 'random value', 'per cell', 'variation', 'rand'],
    inputs: {
      value: value('T', 0, { min: 0, max: 100 }),
      min: float(0, -2, 2),
      max: float(1, -2, 2),
      seed,
    },
    outputs: { out: { type: 'float' }, vector: { type: 'vec3', help: 'Three unrelated numbers.' } },
    cost: 4,
    glsl: ({ value, min, max, seed }, g) => {
      const padding = { float: '', vec2: ', 0.0, 0.0', vec3: ', 0.0', vec4: '' }[g.T];
      g.code(
        `vec4 $random = mix(vec4(${min}), vec4(${max}), valueRandom4(vec4(${value}${padding}), ${seed}));`,
      );
      return { out: '$random.w', vector: '$random.xyz' };
    },
  }),
];
