import { color, defineNode, float, reads } from '../../src/definition/index.ts';

export default defineNode({
  id: 'specular',
  title: 'Specular',
  help: "The sun's highlight, after Blinn and Phong. Add it to a shaded colour.",
  keywords: ['highlight', 'blinn', 'phong', 'gloss', 'shine', 'glitter'],
  inputs: {
    normal: reads('normal'),
    view: reads('view'),
    sun: reads('sun'),
    color: color('#fff3e7', { label: 'Colour' }),
    exponent: float(256, 1, 1024, { help: 'Higher gives a smaller highlight.' }),
    strength: float(3, 0, 8),
  },
  outputs: { out: { type: 'color' } },
  cost: 5,
  glsl: ({ normal, view, sun, color, exponent, strength }, g) => {
    g.code(
      `float $highlight = ${strength} * blinnPhong(${normal}, ${view}, ${sun}.direction, ${exponent});`,
    );
    return `vec4(${color}.rgb * ${sun}.color * $highlight, 1.0)`;
  },
});
