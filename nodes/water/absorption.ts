import { color, defineNode, float, value } from '../../src/definition/index.ts';
import { THICKNESS } from './_water.ts';

export default defineNode({
  id: 'absorption',
  title: 'Absorption',
  help: 'Fades a colour into the tint of the water, by the Beer–Lambert law. Red goes first.',
  keywords: ['beer lambert', 'transmittance', 'extinction', 'murk', 'deep', 'water colour'],
  inputs: {
    color: value('color', { node: 'scene-color' }, { label: 'Colour' }),
    thickness: THICKNESS,
    tint: color('#0b4f5c', { help: 'The colour of endless water.' }),
    scale: float(1, 0, 8, { help: 'Higher is murkier.' }),
    sigma: value('vec3', [0.35, 0.1, 0.08], {
      min: 0,
      max: 2,
      advanced: true,
      help: 'How fast red, green and blue are lost.',
    }),
  },
  outputs: {
    color: { type: 'color', label: 'Colour' },
    transmittance: { type: 'vec3', help: 'The share of each channel that gets through.' },
  },
  needsMesh: true,
  glsl: ({ color, thickness, tint, scale, sigma }, g) => {
    g.code(`vec3 $transmittance = exp(-max(${sigma} * ${scale} * ${thickness}, 0.0));`);
    return {
      color: `vec4(mix(${tint}.rgb, ${color}.rgb, $transmittance), 1.0)`,
      transmittance: '$transmittance',
    };
  },
});
