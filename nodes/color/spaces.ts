import { defineNode, float, value } from '../../src/definition/index.ts';
import { alpha, colorOut, encoded, source } from './_shared.ts';

const number = { type: 'float' } as const;
const TURNS = 'In turns: 0 and 1 are the same hue.';

export default [
  defineNode({
    id: 'to-srgb',
    title: 'To sRGB',
    help: 'The sRGB values of a colour, as a paint program shows them. Wires otherwise carry linear light.',
    keywords: ['gamma', 'encode', 'linear', 'colour space', 'channels', 'alpha'],
    inputs: { source },
    outputs: { rgb: { type: 'vec3', label: 'RGB' }, alpha: number },
    glsl: ({ source }) => ({ rgb: encoded(source), alpha: `${source}.a` }),
  }),
  defineNode({
    id: 'from-srgb',
    title: 'From sRGB',
    help: 'A colour from sRGB values. With it, 0.5 shows as a middle grey of 128.',
    keywords: ['gamma', 'decode', 'linear', 'colour space'],
    inputs: { rgb: value('vec3', [0.9, 0.5, 0.2], { min: 0, max: 1, label: 'RGB' }), alpha },
    outputs: colorOut,
    glsl: ({ rgb, alpha }) => `vec4(srgbToLinear(${rgb}), ${alpha})`,
  }),
  defineNode({
    id: 'to-hsv',
    title: 'To HSV',
    help: 'The hue, saturation and value of a colour, each from 0 to 1.',
    keywords: ['hsb', 'separate', 'split', 'colour space'],
    inputs: { source },
    outputs: { hue: { ...number, help: TURNS }, saturation: number, value: number, alpha: number },
    cost: 5,
    glsl: ({ source }, g) => {
      g.code(`vec3 $hsv = rgbToHsv(${encoded(source)});`);
      return { hue: '$hsv.x', saturation: '$hsv.y', value: '$hsv.z', alpha: `${source}.a` };
    },
  }),
  defineNode({
    id: 'from-hsv',
    title: 'From HSV',
    help: 'A colour from hue, saturation and value.',
    keywords: ['hsb', 'combine', 'rainbow', 'colour space'],
    inputs: {
      hue: float(0.55, 0, 1, { help: TURNS }),
      saturation: float(0.7, 0, 1),
      value: float(0.9, 0, 1),
      alpha,
    },
    outputs: colorOut,
    cost: 5,
    glsl: ({ hue, saturation, value, alpha }) =>
      `vec4(srgbToLinear(hsvToRgb(vec3(${hue}, ${saturation}, ${value}))), ${alpha})`,
  }),
  defineNode({
    id: 'to-oklab',
    title: 'To OKLab',
    help: 'A colour in OKLab, where equal steps look equal. Chroma and hue are A and B in polar form.',
    keywords: ['oklch', 'lab', 'lch', 'perceptual', 'lightness', 'separate', 'colour space'],
    inputs: { source },
    outputs: {
      lightness: number,
      a: { ...number, help: 'Green is negative, and red positive.' },
      b: { ...number, help: 'Blue is negative, and yellow positive.' },
      chroma: number,
      hue: { ...number, help: TURNS },
      alpha: number,
    },
    cost: 5,
    glsl: ({ source }, g) => {
      g.code(`vec3 $lab = linearToOklab(${source}.rgb);`);
      return {
        lightness: '$lab.x',
        a: '$lab.y',
        b: '$lab.z',
        chroma: 'length($lab.yz)',
        hue: 'fract(angleOf($lab.yz) / TAU)',
        alpha: `${source}.a`,
      };
    },
  }),
  defineNode({
    id: 'from-oklab',
    title: 'From OKLab',
    help: 'A colour from its OKLab lightness, A and B.',
    keywords: ['lab', 'perceptual', 'combine', 'colour space'],
    inputs: {
      lightness: float(0.7, 0, 1),
      a: float(0.1, -0.4, 0.4, { help: 'From green to red.' }),
      b: float(0.08, -0.4, 0.4, { help: 'From blue to yellow.' }),
      alpha,
    },
    outputs: colorOut,
    glsl: ({ lightness, a, b, alpha }) =>
      `vec4(max(oklabToLinear(vec3(${lightness}, ${a}, ${b})), 0.0), ${alpha})`,
  }),
  defineNode({
    id: 'from-oklch',
    title: 'From OKLCH',
    help: 'A colour from lightness, chroma and hue. Unlike HSV, all its hues look equally light.',
    keywords: ['oklab', 'lch', 'perceptual', 'rainbow', 'combine', 'colour space'],
    inputs: {
      lightness: float(0.75, 0, 1),
      chroma: float(0.12, 0, 0.4),
      hue: float(0.55, 0, 1, { help: TURNS }),
      alpha,
    },
    outputs: colorOut,
    cost: 4,
    glsl: ({ lightness, chroma, hue, alpha }, g) => {
      g.code(`vec2 $ab = ${chroma} * vec2(cos(TAU * ${hue}), sin(TAU * ${hue}));`);
      return `vec4(max(oklabToLinear(vec3(${lightness}, $ab)), 0.0), ${alpha})`;
    },
  }),
  defineNode({
    id: 'mix-oklab',
    title: 'Mix in OKLab',
    help: 'From one colour to another in steps that look even.',
    keywords: ['lerp', 'gradient', 'perceptual', 'interpolate'],
    inputs: {
      a: value('color', '#1d3fbb'),
      b: value('color', '#ffd23f'),
      amount: float(0.5, 0, 1),
    },
    outputs: colorOut,
    cost: 10,
    glsl: ({ a, b, amount }, g) => {
      const lab = (color: string): string => `vec4(linearToOklab(${color}.rgb), ${color}.a)`;
      g.code(`vec4 $lab = mixColors(${lab(a)}, ${lab(b)}, ${amount});`);
      return 'vec4(max(oklabToLinear($lab.xyz), 0.0), $lab.a)';
    },
  }),
];
