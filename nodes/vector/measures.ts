import { defineNode } from '../../src/definition/index.ts';
import { operand } from '../math/_generic.ts';

const measure = { outputs: { out: { type: 'float' } }, alpha: 'max' } as const;

export default [
  defineNode({
    ...measure,
    id: 'length',
    title: 'Length',
    help: 'How long a vector is.',
    keywords: ['magnitude', 'norm', 'radius', 'speed'],
    inputs: { value: operand([0.3, 0.4]) },
    glsl: ({ value }) => `length(${value})`,
  }),
  defineNode({
    ...measure,
    id: 'distance',
    title: 'Distance',
    help: 'How far A is from B.',
    keywords: ['length', 'between', 'proximity'],
    inputs: { a: operand([0.3, 0.4]), b: operand(0) },
    glsl: ({ a, b }) => `distance(${a}, ${b})`,
  }),
  defineNode({
    ...measure,
    id: 'dot-product',
    title: 'Dot Product',
    help: 'The sum of the products of the components. For unit vectors, the cosine of the angle between them.',
    keywords: ['dot', 'inner product', 'scalar product', 'facing'],
    inputs: { a: operand([0.3, 0.4]), b: operand(1) },
    glsl: ({ a, b }) => `dot(${a}, ${b})`,
  }),
];
