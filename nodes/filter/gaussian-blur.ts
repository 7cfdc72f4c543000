import {
  choice,
  compound,
  defineNode,
  fixedNumber,
  float,
  texture,
  value,
  wire,
} from '../../src/definition/index.ts';
import type { GraphNode } from '../../src/definition/index.ts';
import { TEST_CARD } from '../color/_shared.ts';
import { gaussianPasses, sameOut } from './_shared.ts';

const radius = float(4, 0, 40, { help: 'The standard deviation in pixels, as in CSS.' });
const scale = fixedNumber(1, 0.01, 1, {
  advanced: true,
  help: "The size that it works at, as a share of the picture's. Wide blurs look the same at 0.5, and take far less work.",
});

export default [
  defineNode({
    id: 'gaussian-pass',
    title: 'Gaussian Pass',
    help: 'A Gaussian blur along one axis. Gaussian Blur is two of these.',
    keywords: ['separable', 'horizontal', 'vertical', 'streak', 'anamorphic'],
    inputs: {
      source: texture('T', TEST_CARD, { scaleSetting: 'scale' }),
      radius,
      axis: choice(['x', 'y'], 'x'),
      scale,
      taps: choice(['all', 'near', 'five'], 'all', {
        advanced: true,
        help: 'Near leaves out the faint tails. Five needs a source that is already blurred half as wide.',
      }),
    },
    outputs: sameOut,
    cost: 40,
    glsl: ({ source, radius, axis, taps }, g) => {
      const along = axis === 'x' ? 'vec2(1.0, 0.0)' : 'vec2(0.0, 1.0)';
      const deviation = `${radius} / ${g.size}.${axis}`;
      const from = `${source.sampler}, ${g.uv}, ${along}`;
      return source.resolve(
        {
          all: `gaussianLine(${from}, ${deviation})`,
          near: `gaussianTaps(${from}, ${deviation}, 2.2)`,
          five: `binomialLine(${from} * ${deviation})`,
        }[taps],
      );
    },
  }),
  defineNode({
    id: 'gaussian-blur',
    title: 'Gaussian Blur',
    help: 'The classic smooth blur, with a radius that can be animated. Kawase Blur is cheaper when it is very wide.',
    keywords: ['soften', 'smooth', 'defocus', 'frosted'],
    inputs: { source: value('T', TEST_CARD), radius, scale },
    outputs: sameOut,
    graph: ({ scale }) => {
      // Halving a step at a time averages every pixel, where one leap would skip most of them.
      const halvings = Array.from({ length: Math.ceil(-Math.log2(scale)) }, (_, index) => index);
      const shrunk = (count: number) => wire(count === 0 ? 'in.source' : `shrink-${count}.out`);
      const caches = halvings.map((index): [string, GraphNode] => [
        `shrink-${index + 1}`,
        { type: 'cache', inputs: { source: shrunk(index), scale: 0.5 ** index } },
      ]);
      const passes = gaussianPasses('blur', shrunk(caches.length), wire('in.radius'), scale);
      return compound({ ...Object.fromEntries(caches), ...passes }, { out: wire('blur.out') });
    },
  }),
];
