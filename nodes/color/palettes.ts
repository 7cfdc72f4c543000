import { color, defineNode, float, gradient, value } from '../../src/definition/index.ts';
import type { GradientStop, Tunable } from '../../src/definition/index.ts';
import { colorOut, decoded, encoded, source, TEST_CARD } from './_shared.ts';

const perChannel = (fallback: number[], max: number, help: string) =>
  value('vec3', fallback, { min: 0, max, help });

const swatchesOf = (colors: readonly GradientStop[]): Tunable[] =>
  colors.map(([, hex], index) => [`color ${index + 1}`, 'color', hex]);

export default [
  defineNode({
    id: 'quantize',
    title: 'Quantise',
    help: 'Rounds each channel to a few levels. Colours are rounded as sRGB values, and numbers as they are.',
    keywords: ['quantize', 'posterize', 'posterise', 'bit depth', 'bands', 'steps', 'toon'],
    inputs: {
      source: value('T', TEST_CARD),
      levels: float(4, 2, 32, { step: 1, help: 'How many from 0 to 1, counting both.' }),
    },
    outputs: { out: { type: 'T' } },
    cost: 5,
    glsl: ({ source, levels }, g) => {
      g.code(`float $steps = max(${levels} - 1.0, 1.0);`);
      const rounded = (what: string): string => `floor(${what} * $steps + 0.5) / $steps`;
      return g.isColor ? decoded(rounded(encoded(source)), source) : rounded(source);
    },
  }),
  defineNode({
    id: 'palette',
    title: 'Palette',
    help: 'Replaces each colour by the nearest of a few. Nearness is measured in OKLab.',
    keywords: ['indexed', 'limited colours', 'nearest color', 'retro', 'pixel art', 'swatches'],
    inputs: {
      source,
      colors: gradient(
        [
          [0, '#1b1f3b'],
          [0.2, '#2a6fb0'],
          [0.4, '#3fa66b'],
          [0.6, '#d9453d'],
          [0.8, '#f5c445'],
          [1, '#f7f3e8'],
        ],
        { label: 'Colours', help: 'Each stop is one colour. Its position does not matter.' },
      ),
    },
    outputs: colorOut,
    cost: 25,
    tunables: ({ colors }) => swatchesOf(colors),
    glsl: ({ source, colors }, g) => {
      const swatches = swatchesOf(colors).map((swatch) => g.tunable(...swatch));
      g.code(`
        vec4 $swatches[${swatches.length}] = vec4[](${swatches.join(', ')});
        vec3 $lab = linearToOklab(${source}.rgb);
        vec4 $nearest = $swatches[0];
        float $least = 1e30;
        for (int $i = 0; $i < ${swatches.length}; $i++) {
          float $gap = distance($lab, linearToOklab($swatches[$i].rgb));
          if ($gap < $least) $nearest = $swatches[$i];
          $least = min($least, $gap);
        }`);
      return `vec4($nearest.rgb, $nearest.a * ${source}.a)`;
    },
  }),
  defineNode({
    id: 'duotone',
    title: 'Duotone',
    help: 'Repaints a picture from one colour in the shadows to another in the highlights.',
    keywords: ['two tone', 'tint', 'gradient map', 'monochrome', 'colorize', 'cyanotype'],
    inputs: {
      source,
      shadows: color('#1d1a5c'),
      highlights: color('#ffc9a3'),
      midpoint: float(0.5, 0.05, 0.95, { help: 'The luma that gets half of each.' }),
    },
    outputs: colorOut,
    cost: 10,
    glsl: ({ source, shadows, highlights, midpoint }, g) => {
      g.code(`
        float $luma = clamp(luminance(${encoded(source)}), 0.0, 1.0);
        float $share = pow($luma, -1.0 / log2(clamp(${midpoint}, 0.01, 0.99)));`);
      return decoded(`mix(${encoded(shadows)}, ${encoded(highlights)}, $share)`, source);
    },
  }),
  defineNode({
    id: 'cosine-palette',
    title: 'Cosine Palette',
    help: 'Endless smooth colours from a number. Each sRGB channel is a cosine wave.',
    keywords: ['rainbow', 'iridescent', 'procedural', 'gradient', 'cycle', 'colorize'],
    inputs: {
      value: value('float', { node: 'value-noise', inputs: { scale: 3 } }, { min: 0, max: 1 }),
      middle: perChannel([0.6, 0.5, 0.55], 1, 'The mean of each wave.'),
      amplitude: perChannel([0.38, 0.35, 0.3], 1, 'How far each wave swings.'),
      frequency: perChannel([1, 1, 1], 4, 'Cycles as the value goes from 0 to 1.'),
      phase: perChannel([0.05, 0.2, 0.42], 1, 'In cycles.'),
    },
    outputs: colorOut,
    cost: 6,
    glsl: ({ value, middle, amplitude, frequency, phase }, g) => {
      g.code(`vec3 $wave = cos(TAU * (${frequency} * ${value} + ${phase}));`);
      return `vec4(srgbToLinear(max(${middle} + ${amplitude} * $wave, 0.0)), 1.0)`;
    },
  }),
];
