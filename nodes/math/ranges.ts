import { defineNode, toggle } from '../../src/definition/index.ts';
import { generic, operand, perComponent } from './_generic.ts';

const limits = { min: operand(0), max: operand(1) };

export default [
  defineNode({
    ...generic,
    id: 'minimum',
    title: 'Minimum',
    help: 'The lesser of A and B.',
    keywords: ['min', 'smaller', 'lowest', 'darker'],
    inputs: { a: operand(0.5), b: operand(1) },
    glsl: ({ a, b }) => `min(${a}, ${b})`,
  }),
  defineNode({
    ...generic,
    id: 'maximum',
    title: 'Maximum',
    help: 'The greater of A and B.',
    keywords: ['max', 'larger', 'highest', 'lighter'],
    inputs: { a: operand(0.5), b: operand(0) },
    glsl: ({ a, b }) => `max(${a}, ${b})`,
  }),
  defineNode({
    ...generic,
    id: 'clamp',
    title: 'Clamp',
    help: 'Keeps a value between two limits.',
    keywords: ['saturate', 'limit', 'clip', 'constrain', 'clamp01'],
    inputs: { value: operand(0.5), ...limits },
    // GLSL's clamp() is undefined where the limits cross.
    glsl: ({ value, min, max }) => `min(max(${value}, ${min}), ${max})`,
  }),
  defineNode({
    ...generic,
    id: 'remap',
    title: 'Remap',
    help: 'Carries a value from one range to another. Either range may run backwards.',
    keywords: ['map range', 'fit', 'rescale', 'inverse lerp', 'linear step', 'normalize range'],
    inputs: {
      value: operand(0.5),
      fromMin: operand(0),
      fromMax: operand(1),
      toMin: operand(0),
      toMax: operand(1),
      clamp: toggle(false, { help: 'Keeps the result within the new range.' }),
    },
    glsl: ({ value, fromMin, fromMax, toMin, toMax, clamp }, g) => {
      const share = perComponent(
        g,
        (pick) => `inverseMix(${pick(fromMin)}, ${pick(fromMax)}, ${pick(value)})`,
      );
      return `mix(${toMin}, ${toMax}, ${clamp ? `clamp(${share}, 0.0, 1.0)` : share})`;
    },
  }),
  defineNode({
    ...generic,
    id: 'smoothstep',
    title: 'Smoothstep',
    help: 'Eases from 0 at one edge to 1 at the other. The edges may be in either order.',
    keywords: ['smooth step', 'soft threshold', 'hermite', 'contrast', 'feather'],
    inputs: { value: operand(0.5, 0, 1), from: operand(0, 0, 1), to: operand(1, 0, 1) },
    glsl: ({ value, from, to }, g) =>
      perComponent(g, (pick) => `smoothRamp(${pick(from)}, ${pick(to)}, ${pick(value)})`),
  }),
  defineNode({
    ...generic,
    id: 'wrap',
    title: 'Wrap',
    help: 'Brings a value that leaves a range back in at the other end.',
    keywords: ['loop', 'cycle', 'repeat', 'modulo'],
    inputs: { value: operand(1.5, -4, 4), ...limits },
    glsl: ({ value, min, max }, g) =>
      `${min} + ${perComponent(g, (pick) => `safeModulo(${pick(value)} - ${pick(min)}, ${pick(max)} - ${pick(min)})`)}`,
  }),
  defineNode({
    ...generic,
    id: 'ping-pong',
    title: 'Ping-Pong',
    help: 'Bounces a rising value between 0 and a length.',
    keywords: ['pingpong', 'triangle', 'back and forth', 'mirror', 'zigzag'],
    inputs: { value: operand(1.5, -4, 4), length: operand(1, 0, 4) },
    glsl: ({ value, length }, g) =>
      `abs(${perComponent(g, (pick) => `safeModulo(${pick(value)} + ${pick(length)}, 2.0 * ${pick(length)})`)} - ${length})`,
  }),
];
