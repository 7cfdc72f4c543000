import { defineNode } from '../../src/definition/index.ts';
import { rippleTexture } from './_ripple-texels.ts';

export default defineNode({
  id: 'ripple-map',
  title: 'Ripple Map',
  help: 'A tiling normal map of wind ripples. Read it with a Normal Map node.',
  keywords: ['water normal', 'texture', 'bump', 'waves'],
  inputs: {},
  outputs: { out: { type: 'vec3' } },
  cost: 4,
  glsl: (_, g) => {
    const { sampler } = g.texture('ripples', rippleTexture());
    return g.hasDerivatives
      ? `texture(${sampler}, ${g.uv}).rgb`
      : `textureLod(${sampler}, ${g.uv}, 0.0).rgb`;
  },
});
