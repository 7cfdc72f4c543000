import { defineNode, float } from '../../src/definition/index.ts';
import { LIT_BY, SURFACE_COLOR } from './_lit.ts';

export default defineNode({
  id: 'phong',
  title: 'Phong',
  help: 'Matte shading with a highlight, like plastic.',
  keywords: ['lighting', 'material', 'shiny', 'glossy', 'specular', 'shade'],
  inputs: {
    color: SURFACE_COLOR,
    specular: float(0.4, 0, 2, { help: "The highlight's strength." }),
    shininess: float(32, 1, 256, { help: 'Higher values make the highlight smaller.' }),
    ...LIT_BY,
  },
  outputs: { out: { type: 'color' } },
  cost: 6,
  glsl: ({ color, specular, shininess, normal, view, sun, ambient }, g) => {
    g.code(`
      vec3 $facing = safeNormalize(${normal});
      vec3 $light = ${ambient}.rgb + ${sun}.color * max(dot($facing, ${sun}.direction), 0.0);
      float $highlight = ${specular} * phongHighlight($facing, ${view}, ${sun}.direction, ${shininess});`);
    return `vec4(${color}.rgb * $light + ${sun}.color * $highlight, ${color}.a)`;
  },
});
