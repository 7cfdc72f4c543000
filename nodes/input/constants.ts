import { color, defineNode, float } from '../../src/definition/index.ts';

export default [
  defineNode({
    id: 'color',
    title: 'Colour',
    help: 'One colour. It is given in sRGB, and travels as linear light.',
    keywords: ['color', 'constant', 'rgb', 'solid', 'swatch'],
    inputs: { value: color('#427b8a') },
    outputs: { out: { type: 'color' } },
    cost: 0,
    glsl: ({ value }) => value,
  }),
  defineNode({
    id: 'number',
    title: 'Number',
    help: 'One number. Use it to drive several inputs together.',
    keywords: ['float', 'constant', 'value', 'slider', 'scalar'],
    inputs: { value: float(0.5, 0, 1) },
    outputs: { out: { type: 'float' } },
    cost: 0,
    glsl: ({ value }) => value,
  }),
];
