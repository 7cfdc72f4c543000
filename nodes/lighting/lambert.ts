import { defineNode, reads } from '../../src/definition/index.ts';

export default defineNode({
  id: 'lambert',
  title: 'Lambert',
  help: 'A matte surface in ambient light and sunlight.',
  keywords: ['diffuse', 'matte', 'lit', 'shading', 'material'],
  inputs: {
    color: reads('meshColor', { label: 'Colour' }),
    normal: reads('normal'),
    sun: reads('sun'),
    ambient: reads('ambient', { advanced: true }),
  },
  outputs: { out: { type: 'color' } },
  cost: 4,
  glsl: ({ color, normal, sun, ambient }, g) => {
    g.code(
      `vec3 $light = ${ambient}.rgb + ${sun}.color * max(dot(${normal}, ${sun}.direction), 0.0);`,
    );
    return `vec4(${color}.rgb * $light, ${color}.a)`;
  },
});
