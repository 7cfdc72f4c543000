import { color, defineNode, float, value } from '../../src/definition/index.ts';
import { colorOut, decoded, encoded, source } from './_shared.ts';

const recipe = (channel: string, shares: number[]) =>
  value('vec3', shares, {
    min: -1,
    max: 2,
    help: `The shares of red, green and blue that make the new ${channel}.`,
  });

export default [
  defineNode({
    id: 'saturation',
    title: 'Saturation',
    help: 'Makes colours duller or stronger at the same luminance.',
    keywords: ['vibrance', 'desaturate', 'greyscale', 'grayscale', 'black and white', 'chroma'],
    inputs: {
      source,
      amount: float(1.4, 0, 3, { help: '0 gives grey, and 1 changes nothing.' }),
      vibrance: float(0, -1, 2, { help: 'Extra saturation for the dull colours alone.' }),
    },
    outputs: colorOut,
    cost: 4,
    glsl: ({ source, amount, vibrance }) =>
      `vec4(saturateColor(${source}.rgb, ${amount}, ${vibrance}), ${source}.a)`,
  }),
  defineNode({
    id: 'hue-shift',
    title: 'Hue Shift',
    help: 'Turns every hue round the colour wheel. It works in OKLab, so lightness stays put.',
    keywords: ['rotate', 'recolour', 'recolor', 'color wheel'],
    inputs: { source, angle: float(60, -180, 180, { help: 'Degrees, from red towards yellow.' }) },
    outputs: colorOut,
    cost: 8,
    glsl: ({ source, angle }, g) => {
      g.code(`
        vec3 $lab = linearToOklab(${source}.rgb);
        $lab.yz = rotation2d(radians(${angle})) * $lab.yz;`);
      return `vec4(max(oklabToLinear($lab), 0.0), ${source}.a)`;
    },
  }),
  defineNode({
    id: 'white-balance',
    title: 'White Balance',
    help: 'Warms or cools the light. Greys keep their luminance.',
    keywords: ['temperature', 'tint', 'warm', 'cool', 'colour cast'],
    inputs: {
      source,
      temperature: float(0.3, -1, 1, { help: 'From blue to amber.' }),
      tint: float(0, -1, 1, { help: 'From green to magenta.' }),
    },
    outputs: colorOut,
    cost: 4,
    glsl: ({ source, temperature, tint }, g) => {
      g.code(`vec3 $gains = exp2(vec3(0.75 * ${temperature}, -0.75 * ${tint}, -${temperature}));`);
      return `vec4(${source}.rgb * $gains / luminance($gains), ${source}.a)`;
    },
  }),
  defineNode({
    id: 'color-balance',
    title: 'Colour Balance',
    help: 'Tints shadows, midtones and highlights apart. A grey of #808080 leaves its range alone.',
    keywords: ['color', 'grade', 'split toning', 'lift gamma gain', 'three way', 'teal and orange'],
    inputs: {
      source,
      shadows: color('#70848f'),
      midtones: color('#808080'),
      highlights: color('#8f8270'),
    },
    outputs: colorOut,
    cost: 10,
    glsl: ({ source, shadows, midtones, highlights }, g) => {
      g.code(`
        vec3 $srgb = ${encoded(source)};
        float $light = clamp(luminance($srgb), 0.0, 1.0);
        float $dark = 1.0 - $light;
        vec3 $tint = $dark * $dark * ${encoded(shadows)}
          + 2.0 * $dark * $light * ${encoded(midtones)}
          + $light * $light * ${encoded(highlights)};`);
      return decoded('max($srgb + $tint - 128.0 / 255.0, 0.0)', source);
    },
  }),
  defineNode({
    id: 'channel-mixer',
    title: 'Channel Mixer',
    help: 'Makes each channel from a mix of all three, in linear light. Its defaults give sepia.',
    keywords: ['colour matrix', 'color matrix', 'swap channels', 'sepia'],
    inputs: {
      source,
      red: recipe('red', [0.35, 0.75, 0.1]),
      green: recipe('green', [0.25, 0.6, 0.1]),
      blue: recipe('blue', [0.15, 0.35, 0.1]),
    },
    outputs: colorOut,
    glsl: ({ source, red, green, blue }) =>
      `vec4(${source}.rgb * mat3(${red}, ${green}, ${blue}), ${source}.a)`,
  }),
];
