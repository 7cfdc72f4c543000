import { defineNode, float, integer, value } from '../../src/definition/index.ts';
import { PLACE_AND_TIME } from './_water.ts';

const keywords = ['trochoidal', 'ocean', 'sea', 'swell', 'displacement'];

const direction = value('vec2', [0, -1], { min: -1, max: 1, help: 'Where it travels, as (x, z).' });
const steepness = float(0.5, 0, 1, {
  help: 'At 1 the crests are sharp. Beyond that, in sum, they loop.',
});

const MOTION = {
  offset: {
    type: 'vec3',
    help: 'How far the point moves. Wire it to a displacement or to Buoyancy.',
  },
  height: { type: 'float' },
} as const;

const outputs = {
  ...MOTION,
  normal: { type: 'vec3', help: 'Of the moved surface, worked out exactly.' },
} as const;
const PARTS = { offset: '$wave[0]', height: '$wave[0].y', normal: 'waveNormal($wave)' };

const part = value('vec3', [0, 0, 0], { min: -1, max: 1 });

export default [
  defineNode({
    id: 'gerstner-wave',
    title: 'Gerstner Wave',
    help: 'A deep-water wave, in which each point goes round a circle. Long waves travel faster.',
    keywords,
    inputs: {
      direction,
      steepness,
      wavelength: float(2, 0.1, 20),
      weight: float(1, 0, 1, { help: 'Its share in a sum of waves.' }),
      ...PLACE_AND_TIME,
    },
    outputs,
    cost: 6,
    glsl: ({ direction, steepness, wavelength, weight, point, speed, time }, g) => {
      g.code(
        `mat3 $wave = gerstnerWave(${point}, ${direction}, ${weight} * ${steepness}, ${wavelength}, ${speed} * ${time});`,
      );
      return PARTS;
    },
  }),
  defineNode({
    id: 'wave-sum',
    title: 'Sum of Waves',
    help: 'Adds the offsets of up to four waves, and a height. Chain it for more.',
    keywords: [...keywords, 'gerstner', 'combine'],
    inputs: {
      a: part,
      b: part,
      c: part,
      d: part,
      lift: float(0, -1, 1, { help: 'Added to the height alone.' }),
    },
    outputs: MOTION,
    glsl: ({ a, b, c, d, lift }, g) => {
      g.code(`vec3 $offset = ${a} + ${b} + ${c} + ${d} + vec3(0.0, ${lift}, 0.0);`);
      return { offset: '$offset', height: '$offset.y' };
    },
  }),
  defineNode({
    id: 'wind-waves',
    title: 'Wind Waves',
    help: 'A whole sea of Gerstner waves, each shorter than the last.',
    keywords: [...keywords, 'gerstner', 'spectrum', 'sum of waves'],
    inputs: {
      direction,
      steepness,
      wavelength: float(4, 0.1, 40, { help: 'Of the longest wave.' }),
      count: integer(8, 1, 32),
      shrink: float(0.76, 0.4, 1, { help: "Each wave's length as a share of the one before." }),
      spread: float(50, 0, 180, { help: 'Degrees that waves stray to either side.' }),
      ...PLACE_AND_TIME,
    },
    outputs,
    cost: 40,
    glsl: ({ direction, steepness, wavelength, count, shrink, spread, point, speed, time }, g) => {
      g.code(`
        mat3 $wave = mat3(0.0);
        float $span = ${wavelength};
        for (int $i = 0; $i < ${count}; $i++) {
          // Steps of the golden ratio give headings that never repeat.
          float $stray = 2.0 * fract(0.5 + 0.618034 * float($i)) - 1.0;
          vec2 $heading = rotation2d(radians(${spread}) * $stray) * ${direction};
          $wave += gerstnerWave(${point} + 17.0 * $stray, $heading, ${steepness} / ${count}.0, $span, ${speed} * ${time});
          $span *= ${shrink};
        }`);
      return PARTS;
    },
  }),
];
