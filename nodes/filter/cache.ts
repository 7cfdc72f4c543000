import { defineNode, fixedNumber, texture } from '../../src/definition/index.ts';

export default defineNode({
  id: 'cache',
  title: 'Cache',
  help: 'Draws its source once, to a texture. Put it after costly work that is sampled many times, or that can do with fewer pixels.',
  keywords: ['buffer', 'bake', 'render target', 'downsample', 'resolution', 'freeze'],
  inputs: {
    source: texture('T', { node: 'value-noise' }, { scaleSetting: 'scale' }),
    scale: fixedNumber(1, 0.01, 2, { help: "Its size as a share of the picture's." }),
  },
  outputs: { out: { type: 'T' } },
  glsl: ({ source }, g) => source.at(g.uv),
});
