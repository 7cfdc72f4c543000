import { defineNode, field, float } from '../../src/definition/index.ts';
import { LIT_BY, SURFACE_COLOR } from './_lit.ts';

export default defineNode({
  id: 'ggx',
  title: 'GGX',
  help: 'Physically based shading, from roughness and metalness. Smooth surfaces mirror the background.',
  keywords: ['pbr', 'lighting', 'material', 'metal', 'standard', 'microfacet', 'shade'],
  inputs: {
    color: SURFACE_COLOR,
    roughness: float(0.4, 0, 1),
    metalness: float(0, 0, 1),
    ...LIT_BY,
    environment: field(
      'color',
      { reads: 'background' },
      { offScreen: true, advanced: true, help: 'What it mirrors.' },
    ),
  },
  outputs: { out: { type: 'color' } },
  cost: 12,
  glsl: ({ color, roughness, metalness, normal, view, sun, ambient, environment }, g) => {
    g.code(`
      vec3 $facing = safeNormalize(${normal});
      float $rough = clamp(${roughness}, 0.0, 1.0);
      vec3 $headOn = mix(vec3(0.04), ${color}.rgb, ${metalness});
      float $sunAngle = clamp(1.0 - dot(${view}, safeNormalize(${view} + ${sun}.direction)), 0.0, 1.0);
      vec3 $glint = mix($headOn, vec3(1.0), pow($sunAngle, 5.0)) * ggxSpecular($facing, ${view}, ${sun}.direction, $rough);
      // The rougher it is, the more its mirror image gives way to the ambient light.
      vec3 $mirrored = mix(${environment.at({ direction: `reflect(-${view}, $facing)` })}.rgb, ${ambient}.rgb, smoothstep(0.0, 1.0, $rough));
      float $grazing = clamp(1.0 - dot($facing, ${view}), 0.0, 1.0);
      vec3 $reflectance = mix($headOn, max($headOn, 1.0 - $rough), pow($grazing, 5.0));
      vec3 $matte = ${color}.rgb * (1.0 - ${metalness}) * (1.0 - $reflectance);
      vec3 $light = ${ambient}.rgb + ${sun}.color * max(dot($facing, ${sun}.direction), 0.0);`);
    return `vec4($matte * $light + $glint * ${sun}.color + $reflectance * $mirrored, ${color}.a)`;
  },
});
