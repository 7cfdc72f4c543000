import { defineNode, float } from '../../src/definition/index.ts';
import { PLACE_AND_TIME } from './_water.ts';

export default defineNode({
  id: 'cross-waves',
  title: 'Cross Waves',
  help: 'A height made of a sine along x times a cosine along z.',
  keywords: ['sine waves', 'bob', 'cartoon', 'chop', 'displacement'],
  inputs: {
    amplitude: float(0.1, 0, 0.5),
    frequency: float(5, 0.1, 20, { help: 'Radians for each unit of distance.' }),
    ...PLACE_AND_TIME,
  },
  outputs: { out: { type: 'float' } },
  cost: 4,
  glsl: ({ amplitude, frequency, point, speed, time }, g) => {
    g.code(`vec2 $phase = ${frequency} * groundToWorld(${point}, 0.0).xz + ${speed} * ${time};`);
    return `${amplitude} * sin($phase.x) * cos($phase.y)`;
  },
});
