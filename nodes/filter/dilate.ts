import { defineNode, float } from '../../src/definition/index.ts';
import { anySource, sameOut } from './_shared.ts';

export default defineNode({
  id: 'dilate',
  title: 'Dilate and Erode',
  help: 'Grows what is bright or opaque. A negative radius shrinks it.',
  keywords: ['morphology', 'grow', 'shrink', 'choke', 'spread', 'maximum', 'minimum', 'thicken'],
  inputs: { source: anySource, radius: float(3, -12, 12, { help: 'In pixels.' }) },
  outputs: sameOut,
  cost: 40,
  glsl: ({ source, radius }, g) =>
    source.resolve(`discExtreme(${source.sampler}, ${g.uv}, ${g.size}, ${radius})`),
});
