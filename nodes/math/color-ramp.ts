import { choice, defineNode, gradient, value } from '../../src/definition/index.ts';

/** The functions that take linear light to each space, and back. */
const SPACES = {
  srgb: ['linearToSrgb', 'srgbToLinear'],
  linear: [],
  oklab: ['linearToOklab', 'oklabToLinear'],
};

const through = (conversion: string | undefined, color: string): string =>
  conversion ? `vec4(${conversion}(${color}.rgb), ${color}.a)` : color;

export default defineNode({
  id: 'color-ramp',
  title: 'Colour Ramp',
  help: 'Turns a number into a colour along a gradient.',
  keywords: ['color ramp', 'gradient map', 'sample gradient', 'colorize', 'stops', 'lookup', 'lut'],
  inputs: {
    value: value('float', { node: 'linear-gradient' }),
    stops: gradient([
      [0, '#10243e'],
      [0.4, '#427b8a'],
      [0.75, '#f2b880'],
      [1, '#fff8df'],
    ]),
    interpolation: choice(['linear', 'smooth', 'constant'], 'linear'),
    space: choice(Object.keys(SPACES) as (keyof typeof SPACES)[], 'srgb', {
      advanced: true,
      help: 'Where the colours are mixed. sRGB matches CSS and paint programs, and OKLab gives the most even steps.',
    }),
  },
  outputs: { out: { type: 'color' } },
  cost: 8,
  glsl: ({ value, stops, interpolation, space }, g) => {
    const [encode, decode] = SPACES[space];
    const places = stops.map(([at], index) => g.tunable(`position ${index + 1}`, 'float', at));
    const colors = stops.map(([, hex], index) =>
      through(encode, g.tunable(`color ${index + 1}`, 'color', hex)),
    );
    g.code(`vec4 $mixed = ${colors[0]};`);
    for (let index = 1; index < stops.length; index++) {
      const span = `${places[index - 1]}, ${places[index]}, ${value}`;
      const amount = {
        linear: `clamp(inverseMix(${span}), 0.0, 1.0)`,
        smooth: `smoothRamp(${span})`,
        constant: `step(${places[index]}, ${value})`,
      }[interpolation];
      g.code(`$mixed = mixColors($mixed, ${colors[index]}, ${amount});`);
    }
    return through(decode, '$mixed');
  },
});
