import { choice, defineNode } from '../../src/definition/index.ts';
import { generic, operand, perComponent } from './_generic.ts';

// GLSL's round() may send halves either way.
const nearest = (x: string): string => `floor(${x} + 0.5)`;
const ROUNDINGS = {
  nearest,
  down: (x: string) => `floor(${x})`,
  up: (x: string) => `ceil(${x})`,
  'towards-zero': (x: string) => `trunc(${x})`,
};

export default [
  defineNode({
    ...generic,
    id: 'floor',
    title: 'Floor',
    help: 'Rounds down to a whole number.',
    keywords: ['round down', 'integer', 'int'],
    inputs: { value: operand(1.5, -4, 4) },
    glsl: ({ value }) => ROUNDINGS.down(value),
  }),
  defineNode({
    ...generic,
    id: 'ceiling',
    title: 'Ceiling',
    help: 'Rounds up to a whole number.',
    keywords: ['ceil', 'round up', 'integer'],
    inputs: { value: operand(0.5, -4, 4) },
    glsl: ({ value }) => ROUNDINGS.up(value),
  }),
  defineNode({
    ...generic,
    id: 'round',
    title: 'Round',
    help: 'Rounds to a multiple of the step. Halves go up, and a step of 0 changes nothing.',
    keywords: ['snap', 'nearest', 'truncate', 'increment', 'stairs', 'quantize', 'integer'],
    inputs: {
      value: operand(0.7, -4, 4),
      step: operand(1, 0, 2),
      mode: choice(['nearest', 'down', 'up', 'towards-zero'], 'nearest'),
    },
    glsl: ({ value, step, mode }, g) =>
      perComponent(g, (pick) => {
        const [x, size] = [pick(value), `abs(${pick(step)})`];
        return `${size} > 0.0 ? ${ROUNDINGS[mode](`${x} / ${size}`)} * ${size} : ${x}`;
      }),
  }),
  defineNode({
    ...generic,
    id: 'fraction',
    title: 'Fraction',
    help: 'What is left above the whole number below. It climbs from 0 to 1 over and over.',
    keywords: ['fract', 'frac', 'sawtooth', 'repeat', 'decimal'],
    inputs: { value: operand(1.5, -4, 4) },
    glsl: ({ value }) => `fract(${value})`,
  }),
  defineNode({
    ...generic,
    id: 'modulo',
    title: 'Modulo',
    help: 'The remainder of A over B. It has the sign of B, and is 0 where B is.',
    keywords: ['mod', 'remainder', 'fmod', 'floored', '%'],
    inputs: { a: operand(1.5, -4, 4), b: operand(1, 0, 4) },
    glsl: ({ a, b }, g) => perComponent(g, (pick) => `safeModulo(${pick(a)}, ${pick(b)})`),
  }),
];
