import { defineNode, float } from '../../src/definition/index.ts';
import { blueNoiseAt } from './_blue-noise-table.ts';

export default defineNode({
  id: 'blue-noise',
  title: 'Blue Noise',
  help: 'Random values with no clumps, for stipple and dither. It repeats every 32 dots.',
  keywords: ['dither', 'stipple', 'threshold', 'void and cluster', 'grain'],
  inputs: { spacing: float(1, 1, 16, { step: 1, help: 'The width of a dot in pixels.' }) },
  outputs: { out: { type: 'float' } },
  glsl: ({ spacing }, g) => blueNoiseAt(`dotCell(${g.pixel}, ${spacing}, uPixelRatio)`, g),
});
