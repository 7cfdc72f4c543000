import { color, defineNode, float, reads } from '../../src/definition/index.ts';

export default defineNode({
  id: 'wave-scatter',
  title: 'Wave Scatter',
  help: 'Sunlight that glows through a crest from behind. Add it to a shaded colour.',
  keywords: ['subsurface', 'sss', 'translucency', 'backlight', 'scatter', 'glow'],
  inputs: {
    normal: reads('normal'),
    view: reads('view'),
    sun: reads('sun'),
    crest: float(1, 0, 1, { help: 'How thin the surface is here: 0 in a trough, 1 on a crest.' }),
    color: color('#baefe6', { label: 'Colour' }),
    strength: float(1.1, 0, 4),
    bend: float(0.3, 0, 2, {
      advanced: true,
      help: 'How far the surface turns the light along its normal.',
    }),
    exponent: float(4, 1, 16, { advanced: true }),
  },
  outputs: { out: { type: 'color' } },
  cost: 5,
  glsl: ({ normal, view, sun, crest, color, strength, bend, exponent }, g) => {
    g.code(`
      float $through = dot(${view}, safeNormalize(${bend} * ${normal} - ${sun}.direction));
      float $glow = pow(max($through, 1e-6), max(${exponent}, 0.0)) * ${strength} * ${crest};`);
    return `vec4(${color}.rgb * ${sun}.color * $glow, 1.0)`;
  },
});
