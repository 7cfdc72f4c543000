import { defineNode, value } from '../../src/definition/index.ts';

export default defineNode({
  id: 'mix',
  title: 'Mix',
  help: 'From A at 0 to B at 1. Colours are mixed as light, weighted by their alpha.',
  keywords: ['lerp', 'interpolate', 'crossfade', 'blend'],
  inputs: {
    a: value('T', 0, { min: 0, max: 1 }),
    b: value('T', 1, { min: 0, max: 1 }),
    amount: value('float', 0.5, { min: 0, max: 1 }),
  },
  outputs: { out: { type: 'T' } },
  glsl: ({ a, b, amount }, g) => `${g.isColor ? 'mixColors' : 'mix'}(${a}, ${b}, ${amount})`,
});
