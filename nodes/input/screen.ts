import { defineNode } from '../../src/definition/index.ts';

export default [
  defineNode({
    id: 'resolution',
    title: 'Resolution',
    help: 'The size of the picture. It is in pixels before the pixel ratio, so a 2× render has the same.',
    keywords: ['screen', 'size', 'width', 'height', 'aspect ratio', 'texel size', 'viewport'],
    inputs: {},
    outputs: {
      size: { type: 'vec2' },
      aspect: { type: 'float', help: 'Width over height.' },
      texel: { type: 'vec2', help: 'The size of one pixel in uv.' },
      pixelRatio: { type: 'float', help: 'Device pixels per pixel.' },
    },
    cost: 0,
    glsl: (_, g) => ({
      size: g.size,
      aspect: `${g.size}.x / ${g.size}.y`,
      texel: `1.0 / ${g.size}`,
      pixelRatio: 'uPixelRatio',
    }),
  }),
  defineNode({
    id: 'frame',
    title: 'Frame',
    help: 'Counts the frames, for simulations. Animate with Time, which does not depend on the frame rate.',
    keywords: ['frame count', 'delta time', 'dt', 'tick', 'first frame', 'start'],
    inputs: {},
    outputs: {
      index: { type: 'float', help: 'From 0.' },
      first: { type: 'float', help: '1 on the first frame, and 0 after it.' },
      deltaTime: { type: 'float', help: 'Seconds since the frame before.' },
    },
    cost: 0,
    glsl: () => ({ index: 'uFrame', first: 'float(uFrame < 0.5)', deltaTime: 'uDeltaTime' }),
  }),
];
