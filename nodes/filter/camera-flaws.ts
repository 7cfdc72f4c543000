import { color, defineNode, float, reads, value } from '../../src/definition/index.ts';
import { colorOut, decoded, encoded, source } from '../color/_shared.ts';
import { picture } from './_shared.ts';

export default [
  defineNode({
    id: 'dispersion',
    title: 'Dispersion',
    help: 'Splits colours into a spectrum, like a prism or a cheap lens.',
    keywords: ['chromatic aberration', 'rgb split', 'fringe', 'prism', 'rainbow', 'glitch'],
    inputs: {
      source: picture,
      radial: float(4, -30, 30, {
        help: 'The pixels that red moves outwards in the corners. Blue moves inwards.',
      }),
      shift: value('vec2', [0, 0], {
        min: -30,
        max: 30,
        help: 'The pixels that red moves everywhere. Blue moves the opposite way.',
      }),
    },
    outputs: colorOut,
    cost: 30,
    glsl: ({ source, radial, shift }, g) => {
      g.code(
        `vec2 $spread = ${shift} / ${g.size} + ${radial} * (2.0 * ${g.uv} - 1.0) / length(${g.size});`,
      );
      const split = `disperse(${source.sampler}, ${g.uv}, $spread)`;
      // A number would resolve to its red alone.
      return g.typeOf('source') === 'float' ? `vec4(${split}.rgb, 1.0)` : source.resolve(split);
    },
  }),
  defineNode({
    id: 'vignette',
    title: 'Vignette',
    help: 'Darkens a picture towards its corners.',
    keywords: ['corners', 'falloff', 'lens', 'frame', 'spotlight'],
    inputs: {
      source,
      amount: float(0.75, 0, 1, { help: 'How much of the colour covers the corners.' }),
      start: float(0.35, 0, 1, { help: 'Where it begins, from 0 at the centre to 1 in a corner.' }),
      end: float(1, 0, 1.5, { help: 'Where it is complete.' }),
      roundness: float(0, 0, 1, { help: "From an oval of the picture's shape to a circle." }),
      color: color('#000000', { label: 'Colour' }),
    },
    outputs: colorOut,
    cost: 6,
    glsl: ({ source, amount, start, end, roundness, color }, g) => {
      g.code(`
        vec2 $shape = mix(vec2(1.0), ${g.size} / ${g.size}.y, ${roundness});
        float $away = length((2.0 * ${g.uv} - 1.0) * $shape) / length($shape);
        float $cover = ${amount} * ${color}.a * smoothRamp(${start}, ${end}, $away);`);
      return `vec4(mix(${source}.rgb, ${color}.rgb, $cover), ${source}.a)`;
    },
  }),
  defineNode({
    id: 'grain',
    title: 'Grain',
    help: 'Film grain, strongest in the midtones. Black and white stay clean.',
    keywords: ['film', 'noise', 'analogue', 'iso', 'texture', 'gritty'],
    inputs: {
      source,
      amount: float(0.05, 0, 0.25, { help: 'Its standard deviation in middle grey, in sRGB.' }),
      size: float(1.5, 1, 8, { help: 'In pixels.' }),
      chroma: float(0.2, 0, 1, { help: 'From grey to coloured grain.' }),
      rate: float(24, 0, 60, { help: 'New patterns a second. At 0 it stands still.' }),
      time: reads('time', { advanced: true }),
    },
    outputs: colorOut,
    cost: 20,
    glsl: ({ source, amount, size, chroma, rate, time }, g) => {
      g.code(`
        vec4 $noise = filmGrain(${g.pixel} / max(${size}, 1e-3), floor(${time} * ${rate}));
        vec3 $specks = mix($noise.aaa, $noise.rgb, ${chroma}) / length(vec2(1.0 - ${chroma}, ${chroma}));
        vec3 $srgb = ${encoded(source)};
        vec3 $midtones = max(4.0 * $srgb * (1.0 - $srgb), 0.0);`);
      return decoded(`max($srgb + ${amount} * $midtones * $specks, 0.0)`, source);
    },
  }),
];
