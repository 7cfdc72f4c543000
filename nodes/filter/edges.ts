import { defineNode, float } from '../../src/definition/index.ts';
import { picture } from './_shared.ts';

export default defineNode({
  id: 'edges',
  title: 'Edges',
  help: 'Finds where luma changes, by the Sobel operator.',
  keywords: ['sobel', 'outline', 'edge detect', 'contour', 'gradient', 'emboss', 'sketch'],
  inputs: {
    source: picture,
    width: float(1, 0.5, 6, { help: 'How far to each side it looks, in pixels.' }),
    gain: float(2, 0, 10, { help: 'At 1, a step from black to white gives 1.' }),
  },
  outputs: {
    strength: { type: 'float' },
    gradient: { type: 'vec2', help: 'Points to the lighter side.' },
  },
  cost: 40,
  glsl: ({ source, width, gain }, g) => {
    g.code(`vec2 $slope = ${gain} * sobel(${source.sampler}, ${g.uv}, ${width} / ${g.size});`);
    return { strength: 'length($slope)', gradient: '$slope' };
  },
});
