import { defineNode, fixedNumber, float, texture } from '../../src/definition/index.ts';
import { TEST_CARD } from '../color/_shared.ts';

export default defineNode({
  id: 'laplacian',
  title: 'Laplacian',
  help: 'The mean of a ring of neighbours, less the value in its middle. Add some of it on every frame, and a field spreads like heat.',
  keywords: [
    'diffusion',
    'simulation',
    'neighbours',
    'curvature',
    'heat',
    'wave equation',
    'reaction',
  ],
  inputs: {
    source: texture('T', TEST_CARD, { scaleSetting: 'scale' }),
    radius: float(2, 0.5, 8, { help: 'Of the ring, in pixels.' }),
    scale: fixedNumber(1, 0.1, 1, {
      advanced: true,
      help: "The size at which the source is drawn, as a share of the picture's.",
    }),
  },
  outputs: {
    out: { type: 'T' },
    center: { type: 'T', label: 'Centre', help: 'The source, read back at that scale.' },
  },
  cost: 20,
  glsl: ({ source, radius }, g) => {
    g.code(`${g.T} $center = ${source.at(g.uv)};`);
    const ring = () =>
      source.resolve(`ringMean(${source.sampler}, ${g.uv}, ${radius} / ${g.size})`);
    return {
      out: g.isColor ? `vec4(${ring()}.rgb - $center.rgb, $center.a)` : `${ring()} - $center`,
      center: '$center',
    };
  },
});
