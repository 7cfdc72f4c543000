import { color, defineNode, field, float, value } from '../../src/definition/index.ts';
import { colorOut, encoded, source } from '../color/_shared.ts';

const amount = { type: 'float' } as const;
const plate = { type: 'float', help: 'A tone: 0 for solid ink, and 1 for bare paper.' } as const;

export default [
  defineNode({
    id: 'to-cmyk',
    title: 'To CMYK',
    help: 'How much cyan, magenta, yellow and black make a colour. It uses no printer profile.',
    keywords: ['separation', 'process', 'ink', 'split', 'colour space'],
    inputs: {
      source,
      black: float(1, 0, 1, { help: 'How much of the grey in a colour is printed with black.' }),
    },
    outputs: { cyan: amount, magenta: amount, yellow: amount, key: { ...amount, label: 'Black' } },
    cost: 5,
    glsl: ({ source, black }, g) => {
      g.code(`
        vec3 $srgb = clamp(${encoded(source)}, 0.0, 1.0);
        float $grey = ${black} * (1.0 - max($srgb.r, max($srgb.g, $srgb.b)));
        vec3 $cmy = (1.0 - $grey - $srgb) / max(1.0 - $grey, 1e-5);`);
      return { cyan: '$cmy.x', magenta: '$cmy.y', yellow: '$cmy.z', key: '$grey' };
    },
  }),
  defineNode({
    id: 'separate-inks',
    title: 'Separate Inks',
    help: 'Finds the plates with which any three inks come closest to a picture. Set an ink to white to leave it out.',
    keywords: ['separation', 'spot colour', 'risograph', 'screen print', 'plates', 'tritone'],
    inputs: {
      source,
      ink1: color('#1f4fa3', { label: 'Ink 1' }),
      ink2: color('#ff5c8a', { label: 'Ink 2' }),
      ink3: color('#ffe01a', { label: 'Ink 3' }),
      dotGain: float(0.5, 0, 1, {
        advanced: true,
        help: 'Allows for dots that look darker than their area. At 0, the print has the same mean light as the picture.',
      }),
    },
    outputs: {
      plate1: { ...plate, label: 'Plate 1' },
      plate2: { ...plate, label: 'Plate 2' },
      plate3: { ...plate, label: 'Plate 3' },
    },
    cost: 100,
    glsl: ({ source, ink1, ink2, ink3, dotGain }, g) => {
      const seen = (light: string): string => `pow(clamp(${light}.rgb, 0.0, 1.0), $power)`;
      g.code(`
        vec3 $power = vec3(1.0 / (1.0 + 1.2 * max(${dotGain}, 0.0)));
        mat3 $inks = mat3(${[ink1, ink2, ink3].map(seen).join(', ')});
        vec3 $plates = 1.0 - ${source}.a * separateInks(${seen(source)}, $inks);`);
      return { plate1: '$plates.x', plate2: '$plates.y', plate3: '$plates.z' };
    },
  }),
  defineNode({
    id: 'overprint',
    title: 'Overprint',
    help: 'Prints one translucent ink over what is on the paper. Chain one for each ink.',
    keywords: ['ink', 'multiply', 'plate', 'misregistration', 'risograph', 'screen print'],
    inputs: {
      paper: color('#f7f3ea', { help: 'Bare paper, or the print so far.' }),
      plate: field('float', { node: 'dot-screen' }, { min: 0, max: 1, help: plate.help }),
      ink: color('#1f4fa3', { help: 'Its colour on white paper.' }),
      offset: value('vec2', [0, 0], {
        min: -10,
        max: 10,
        help: 'How far the plate is out of register, in pixels.',
      }),
    },
    outputs: colorOut,
    cost: 4,
    glsl: ({ paper, plate, ink, offset }, g) => {
      const tone = plate.at({ uv: `${g.uv} - ${offset} / ${g.size}` });
      g.code(`float $cover = ${ink}.a * clamp(1.0 - ${tone}, 0.0, 1.0);`);
      return `mixColors(${paper}, vec4(mix(vec3(1.0), ${paper}.rgb, ${paper}.a) * ${ink}.rgb, 1.0), $cover)`;
    },
  }),
];
