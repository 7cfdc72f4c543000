import { defineNode, value } from '../../src/definition/index.ts';

const operand = (fallback: number) => value('T', fallback, { min: -2, max: 2 });
const shared = { outputs: { out: { type: 'T' } }, cost: 1 } as const;

export default [
  defineNode({
    ...shared,
    id: 'add',
    title: 'Add',
    help: 'A plus B.',
    keywords: ['plus', 'sum', 'offset', '+'],
    inputs: { a: operand(0), b: operand(0) },
    alpha: 'max',
    glsl: ({ a, b }) => `${a} + ${b}`,
  }),
  defineNode({
    ...shared,
    id: 'subtract',
    title: 'Subtract',
    help: 'A minus B.',
    keywords: ['minus', 'difference', '-'],
    inputs: { a: operand(0), b: operand(0) },
    alpha: 'max',
    glsl: ({ a, b }) => `${a} - ${b}`,
  }),
  defineNode({
    ...shared,
    id: 'multiply',
    title: 'Multiply',
    help: 'A times B.',
    keywords: ['times', 'product', 'scale', 'gain', '*'],
    inputs: { a: operand(1), b: operand(1) },
    alpha: 'product',
    glsl: ({ a, b }) => `${a} * ${b}`,
  }),
  defineNode({
    ...shared,
    id: 'divide',
    title: 'Divide',
    help: 'A over B. Dividing by zero gives no number, which shows as black.',
    keywords: ['over', 'ratio', 'quotient', '/'],
    inputs: { a: operand(1), b: operand(1) },
    alpha: 'product',
    glsl: ({ a, b }) => `${a} / ${b}`,
  }),
];
