import { defineNode } from '../../src/definition/index.ts';
import { generic, operand, perComponent } from './_generic.ts';

export default [
  defineNode({
    ...generic,
    id: 'power',
    title: 'Power',
    help: 'The base raised to the exponent. A negative base gives 0 unless the exponent is whole.',
    keywords: ['pow', 'exponent', 'square', 'cube', 'gamma', '^'],
    inputs: { base: operand(0.5, 0, 2), exponent: operand(2, 0, 8) },
    glsl: ({ base, exponent }, g) =>
      perComponent(g, (pick) => `safePower(${pick(base)}, ${pick(exponent)})`),
  }),
  defineNode({
    ...generic,
    id: 'square-root',
    title: 'Square Root',
    help: 'The square root. Negative values give 0.',
    keywords: ['sqrt', 'radical'],
    inputs: { value: operand(0.25, 0, 4) },
    glsl: ({ value }) => `sqrt(max(${value}, 0.0))`,
  }),
  defineNode({
    ...generic,
    id: 'exponential',
    title: 'Exponential',
    help: 'The number e raised to the value. Negative values give a natural falloff.',
    keywords: ['exp', 'decay', 'growth', 'falloff'],
    inputs: { value: operand(-1, -8, 4) },
    glsl: ({ value }) => `exp(${value})`,
  }),
  defineNode({
    ...generic,
    id: 'logarithm',
    title: 'Logarithm',
    help: 'The exponent that turns the base into the value. Values up to 0 count as a tiny positive one.',
    keywords: ['log', 'ln', 'log2', 'log10', 'stops'],
    inputs: { value: operand(1.5, 0, 10), base: operand(2, 1.1, 10) },
    glsl: ({ value, base }, g) =>
      perComponent(
        g,
        (pick) => `safeDivide(log(max(${pick(value)}, 1e-30)), log(max(${pick(base)}, 1e-30)))`,
      ),
  }),
];
