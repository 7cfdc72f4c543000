import { defineNode } from '../../src/definition/index.ts';
import { generic, operand } from './_generic.ts';

export default [
  defineNode({
    ...generic,
    id: 'absolute',
    title: 'Absolute',
    help: 'The value without its sign.',
    keywords: ['abs', 'magnitude', 'positive', 'fold'],
    inputs: { value: operand(-0.5) },
    glsl: ({ value }) => `abs(${value})`,
  }),
  defineNode({
    ...generic,
    id: 'negate',
    title: 'Negate',
    help: 'The value with the opposite sign. It turns a distance shape inside out.',
    keywords: ['minus', 'negative', 'opposite', 'flip sign'],
    inputs: { value: operand(-0.5) },
    glsl: ({ value }) => `0.0 - ${value}`,
  }),
  defineNode({
    ...generic,
    id: 'one-minus',
    title: 'One Minus',
    help: '1 minus the value. It swaps the black and white of a mask.',
    keywords: ['invert', 'complement', 'not', '1-x'],
    inputs: { value: operand(0.25, 0, 1) },
    glsl: ({ value }) => `1.0 - ${value}`,
  }),
  defineNode({
    ...generic,
    id: 'sign',
    title: 'Sign',
    help: '−1 below zero, 0 at zero and 1 above it.',
    keywords: ['signum', 'positive', 'negative'],
    inputs: { value: operand(0.5) },
    glsl: ({ value }) => `sign(${value})`,
  }),
];
