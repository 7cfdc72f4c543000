import { choice, color, defineNode, float, value } from '../../src/definition/index.ts';
import { blueNoiseAt } from '../noise/_blue-noise-table.ts';

export default defineNode({
  id: 'halftone',
  title: 'Halftone',
  help: 'Stipples a picture in one ink. The darker it is, the more dots there are.',
  keywords: ['risograph', 'stipple', 'dither', 'print', 'blue noise', 'grain', 'dots'],
  startsWith: { ink: '#000000', white: 1, contrast: 1 },
  inputs: {
    source: value('color', { node: 'value-noise' }),
    pattern: choice(['blue-noise', 'white-noise', 'ordered'], 'blue-noise'),
    spacing: float(1, 1, 12, { step: 1, help: 'The width of a dot in pixels.' }),
    ink: color('#427b8a'),
    paper: color('#ffffff'),
    white: float(0.8, 0.05, 1, {
      label: 'White point',
      help: 'The luma, in linear light, from which there is no ink.',
    }),
    contrast: float(2, 0.25, 4, { advanced: true, help: 'The power that the tone is raised to.' }),
    roughness: float(0, 0, 1, {
      help: 'Scatters the dots, as a real drum does. It breaks up the maze that even dots form in mid tones.',
    }),
    softness: float(0.05, 0, 0.5, {
      advanced: true,
      help: 'The range of tones over which a dot fades in.',
    }),
  },
  outputs: { out: { type: 'color' }, mask: { type: 'float', help: '1 where there is ink.' } },
  cost: 8,
  glsl: ({ source, pattern, spacing, ink, paper, white, contrast, roughness, softness }, g) => {
    const thresholds = {
      'blue-noise': () => blueNoiseAt('shuffleTiles($cell)', g),
      'white-noise': () => 'cellRandom($cell, 0.0)',
      ordered: () => 'orderedThreshold($cell)',
    };
    g.code(`
      vec2 $cell = dotCell(${g.pixel}, ${spacing}, uPixelRatio);
      float $tone = pow(clamp(luma601(${source}.rgb) / max(${white}, 1e-6), 1e-9, 1.0), max(${contrast}, 0.0));
      float $threshold = roughen(${thresholds[pattern]()}, $cell, ${roughness});
      float $mask = inkDot((1.0 - $tone) * ${source}.a, $threshold, ${softness});`);
    return { out: `mixColors(${paper}, ${ink}, $mask)`, mask: '$mask' };
  },
});
