import { compound, defineNode, float, wire } from '../../src/definition/index.ts';
import { colorOut, source } from '../color/_shared.ts';

export default defineNode({
  id: 'sharpen',
  title: 'Sharpen',
  help: 'Pushes a picture away from a blurred copy of itself. With a wide radius it adds local contrast.',
  keywords: ['unsharp mask', 'crisp', 'detail', 'clarity', 'local contrast'],
  inputs: {
    source,
    amount: float(0.8, 0, 4),
    radius: float(1.5, 0.5, 30, { help: 'The size of the detail, in pixels.' }),
  },
  outputs: colorOut,
  // On sRGB values, because in linear light the dark side of an edge would clip to black.
  graph: () =>
    compound(
      {
        blur: {
          type: 'gaussian-blur',
          inputs: { source: wire('in.source'), radius: wire('in.radius') },
        },
        sharp: { type: 'to-srgb', inputs: { source: wire('in.source') } },
        soft: { type: 'to-srgb', inputs: { source: wire('blur.out') } },
        detail: { type: 'subtract', inputs: { a: wire('sharp.rgb'), b: wire('soft.rgb') } },
        boost: { type: 'multiply', inputs: { a: wire('detail.out'), b: wire('in.amount') } },
        sum: { type: 'add', inputs: { a: wire('sharp.rgb'), b: wire('boost.out') } },
        result: { type: 'from-srgb', inputs: { rgb: wire('sum.out'), alpha: wire('sharp.alpha') } },
      },
      { out: wire('result.out') },
    ),
});
