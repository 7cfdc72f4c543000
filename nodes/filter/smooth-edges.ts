import { defineNode } from '../../src/definition/index.ts';
import { picture } from './_shared.ts';

export default defineNode({
  id: 'smooth-edges',
  title: 'Smooth Edges',
  help: 'Softens jagged edges by blurring along them. It costs far less than Supersample, but cannot bring back lost detail.',
  keywords: ['antialias', 'anti-aliasing', 'fxaa', 'jaggies', 'stair steps'],
  inputs: { source: picture },
  outputs: { out: { type: 'color' } },
  cost: 20,
  glsl: ({ source }, g) => source.resolve(`blurAlongEdge(${source.sampler}, ${g.uv})`),
});
