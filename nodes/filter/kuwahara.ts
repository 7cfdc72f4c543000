import { defineNode, float } from '../../src/definition/index.ts';
import { colorOut } from '../color/_shared.ts';
import { picture } from './_shared.ts';

export default defineNode({
  id: 'kuwahara',
  title: 'Kuwahara',
  help: 'Flattens detail into dabs of paint, and keeps edges sharp.',
  keywords: ['oil paint', 'painterly', 'brush', 'watercolour', 'denoise', 'edge preserving'],
  inputs: {
    source: picture,
    radius: float(6, 1, 16, { help: 'The size of a dab, in pixels.' }),
    sharpness: float(8, 0, 16, { help: 'At 0 it is a plain blur.' }),
  },
  outputs: colorOut,
  cost: 400,
  glsl: ({ source, radius, sharpness }, g) =>
    source.resolve(`kuwahara(${source.sampler}, ${g.uv}, ${g.size}, ${radius}, ${sharpness})`),
});
