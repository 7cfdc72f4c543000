import { choice, defineNode, float } from '../../src/definition/index.ts';
import { decoded, encoded, source } from '../color/_shared.ts';
import { evenSide } from './_cells.ts';

export default defineNode({
  id: 'bayer-dither',
  title: 'Bayer Dither',
  help: 'Rounds colours to a few levels, and mixes them in a crosshatch. An area keeps its mean sRGB value.',
  keywords: ['ordered dither', '1-bit', 'retro', 'pixel art', 'banding', 'quantize'],
  inputs: {
    source,
    levels: float(2, 2, 16, { step: 1, help: 'For each channel.' }),
    size: float(2, 1, 16, { step: 1, help: 'Of one dot, in pixels.' }),
    matrix: choice(['2', '4', '8', '16'], '8', { help: 'The side of the pattern, in dots.' }),
  },
  outputs: {
    color: { type: 'color', label: 'Colour' },
    threshold: { type: 'float', help: 'The bare pattern, from 0 to 1.' },
  },
  cost: 10,
  glsl: ({ source, levels, size, matrix }, g) => {
    const bits = Math.log2(Number(matrix));
    g.code(
      `float $threshold = bayerThreshold(${g.pixel} / ${evenSide(g, `max(${size}, 1e-3)`)}, ${bits});`,
    );
    return {
      threshold: '$threshold',
      color: () => {
        g.code(`float $steps = max(${levels} - 1.0, 1.0);`);
        return decoded(`floor(${encoded(source)} * $steps + 1.0 - $threshold) / $steps`, source);
      },
    };
  },
});
