import { defineNode, float, value } from '../../src/definition/index.ts';
import type { NodeSpec } from '../../src/definition/index.ts';
import type { Words } from '../coordinates/_warp.ts';
import { DISTANCE, STAR } from './_distance.ts';

const disc = {
  node: 'sdf-circle',
  output: 'distance',
  inputs: { radius: 0.2, center: [0.2, 0.1] },
};

/** All three are a smooth minimum, with some of A, B and the result turned inside out. */
function defineBoolean(words: Words, signs: { a: '' | '-'; b: '' | '-' }): NodeSpec {
  const signed = (sign: string, code: string): string => (sign ? `-(${code})` : code);
  return defineNode({
    ...words,
    keywords: [...(words.keywords ?? []), 'boolean', 'csg', 'sdf'],
    inputs: {
      a: value('float', STAR),
      b: value('float', disc),
      smoothness: float(0.05, 0, 1, { help: 'The width of the fillet where they meet.' }),
    },
    outputs: {
      out: DISTANCE,
      blend: {
        type: 'float',
        help: '0 on the surface of A and 1 on that of B, for mixing their colours.',
      },
    },
    cost: 3,
    glsl: ({ a, b, smoothness }, g) => {
      g.code(
        `vec2 $joined = smoothMinimum(${signed(signs.a, a)}, ${signed(signs.b, b)}, ${smoothness});`,
      );
      return { out: `${signs.a}$joined.x`, blend: '$joined.y' };
    },
  });
}

export default [
  defineBoolean(
    {
      id: 'sdf-union',
      title: 'Union',
      help: 'Melts two shapes into one. It takes distances, in 2D or 3D.',
      keywords: ['smooth minimum', 'smin', 'merge', 'combine', 'metaballs'],
    },
    { a: '', b: '' },
  ),
  defineBoolean(
    {
      id: 'sdf-intersection',
      title: 'Intersection',
      help: 'Keeps what two shapes share. It takes distances, in 2D or 3D.',
      keywords: ['smooth maximum', 'smax', 'intersect', 'overlap', 'clip'],
    },
    { a: '-', b: '-' },
  ),
  defineBoolean(
    {
      id: 'sdf-difference',
      title: 'Difference',
      help: 'Carves B out of A. It takes distances, in 2D or 3D.',
      keywords: ['subtract', 'cut', 'carve', 'hole'],
    },
    { a: '-', b: '' },
  ),
  defineNode({
    id: 'sdf-offset',
    title: 'Grow',
    help: 'Grows a shape and rounds its corners, or shrinks it. Wire a noise to the amount to roughen it.',
    keywords: ['offset', 'inflate', 'dilate', 'erode', 'round', 'displace', 'sdf'],
    inputs: { distance: value('float', STAR), amount: float(0.05, -0.5, 0.5) },
    outputs: { out: DISTANCE },
    cost: 1,
    glsl: ({ distance, amount }) => `${distance} - ${amount}`,
  }),
  defineNode({
    id: 'sdf-shell',
    title: 'Shell',
    help: 'Hollows a shape, leaving a wall along its edge.',
    keywords: ['onion', 'hollow', 'annular', 'solidify', 'outline', 'sdf'],
    inputs: { distance: value('float', STAR), thickness: float(0.04, 0, 0.5) },
    outputs: { out: DISTANCE },
    cost: 1,
    glsl: ({ distance, thickness }) => `abs(${distance}) - 0.5 * ${thickness}`,
  }),
];
