import { defineNode, float } from '../../src/definition/index.ts';
import { colorOut, decoded, encoded, source } from './_shared.ts';

export default [
  defineNode({
    id: 'levels',
    title: 'Levels',
    help: 'Sets the black point, white point and midtones. It works on sRGB values, as paint programs do.',
    keywords: ['gamma', 'black point', 'white point', 'stretch', 'histogram'],
    inputs: {
      source,
      black: float(0, 0, 1, { help: 'This and all below it become black.' }),
      white: float(1, 0, 1, { help: 'This and all above it become white.' }),
      gamma: float(1, 0.2, 5, { help: 'Above 1, the midtones get lighter.' }),
      outputBlack: float(0, 0, 1, { advanced: true, help: 'The darkest value of the result.' }),
      outputWhite: float(1, 0, 1, { advanced: true, help: 'The lightest value of the result.' }),
    },
    outputs: colorOut,
    cost: 6,
    glsl: ({ source, black, white, gamma, outputBlack, outputWhite }, g) => {
      g.code(`vec3 $levelled = applyLevels(${encoded(source)}, ${black}, ${white}, ${gamma});`);
      return decoded(`mix(vec3(${outputBlack}), vec3(${outputWhite}), $levelled)`, source);
    },
  }),
  defineNode({
    id: 'brightness-contrast',
    title: 'Brightness and Contrast',
    help: 'Spreads sRGB values about middle grey, then shifts them.',
    keywords: ['lighten', 'darken', 'punch', 'fade'],
    inputs: {
      source,
      brightness: float(0, -1, 1),
      contrast: float(1.25, 0, 3, { help: '1 changes nothing, and 0 gives flat grey.' }),
    },
    outputs: colorOut,
    cost: 5,
    glsl: ({ source, brightness, contrast }) =>
      decoded(`max((${encoded(source)} - 0.5) * ${contrast} + 0.5 + ${brightness}, 0.0)`, source),
  }),
  defineNode({
    id: 'exposure',
    title: 'Exposure',
    help: 'More or less light, as on a camera. Each stop doubles it.',
    keywords: ['ev', 'stops', 'gain', 'brighten', 'darken'],
    inputs: { source, stops: float(0.5, -4, 4) },
    outputs: colorOut,
    glsl: ({ source, stops }) => `vec4(${source}.rgb * exp2(${stops}), ${source}.a)`,
  }),
  defineNode({
    id: 'invert',
    title: 'Invert',
    help: 'The negative of a picture. It flips sRGB values, so middle grey stays put.',
    keywords: ['negative', 'reverse', 'opposite'],
    inputs: { source, amount: float(1, 0, 1) },
    outputs: colorOut,
    cost: 5,
    glsl: ({ source, amount }, g) => {
      g.code(`vec3 $srgb = ${encoded(source)};`);
      return decoded(`mix($srgb, max(1.0 - $srgb, 0.0), ${amount})`, source);
    },
  }),
];
