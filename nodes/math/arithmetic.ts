import { defineNode } from '../../src/definition/index.ts';
import { generic, operand } from './_generic.ts';

export default [
  defineNode({
    ...generic,
    id: 'add',
    title: 'Add',
    help: 'A plus B.',
    keywords: ['plus', 'sum', 'offset', '+'],
    inputs: { a: operand(0), b: operand(0) },
    glsl: ({ a, b }) => `${a} + ${b}`,
  }),
  defineNode({
    ...generic,
    id: 'subtract',
    title: 'Subtract',
    help: 'A minus B.',
    keywords: ['minus', 'difference', '-'],
    inputs: { a: operand(0), b: operand(0) },
    glsl: ({ a, b }) => `${a} - ${b}`,
  }),
  defineNode({
    ...generic,
    id: 'multiply',
    title: 'Multiply',
    help: 'A times B.',
    keywords: ['times', 'product', 'scale', 'gain', '*'],
    inputs: { a: operand(1), b: operand(1) },
    alpha: 'product',
    glsl: ({ a, b }) => `${a} * ${b}`,
  }),
  defineNode({
    ...generic,
    id: 'divide',
    title: 'Divide',
    help: 'A over B. Dividing by zero gives no number, which shows as black.',
    keywords: ['over', 'ratio', 'quotient', 'reciprocal', '/'],
    inputs: { a: operand(1), b: operand(1) },
    alpha: 'product',
    glsl: ({ a, b }) => `${a} / ${b}`,
  }),
  defineNode({
    ...generic,
    id: 'multiply-add',
    title: 'Multiply Add',
    help: 'A times B, plus C.',
    keywords: ['mad', 'fma', 'scale and offset', 'scale bias'],
    inputs: { a: operand(1), b: operand(1), c: operand(0) },
    glsl: ({ a, b, c }) => `${a} * ${b} + ${c}`,
  }),
];
