import { defineNode, float } from '../../src/definition/index.ts';
import { LIT_BY, SURFACE_COLOR } from './_lit.ts';

export default defineNode({
  id: 'toon',
  title: 'Toon',
  help: 'Light in a few flat bands, like a cartoon. The darkest band has only the ambient light.',
  keywords: ['cel', 'lighting', 'material', 'anime', 'comic', 'rim', 'shade'],
  inputs: {
    color: SURFACE_COLOR,
    bands: float(3, 2, 8, { step: 1 }),
    softness: float(0.04, 0, 1, { help: 'The share of a band that blends into the next.' }),
    rim: float(0.15, 0, 1, { help: 'A bright edge on the side of the sun.' }),
    ...LIT_BY,
  },
  outputs: { out: { type: 'color' } },
  cost: 6,
  glsl: ({ color, bands, softness, rim, normal, view, sun, ambient }, g) => {
    const blur = (of: string): string =>
      g.hasDerivatives ? `0.5 * min(max(fwidth(${of}), ${softness}), 1.0)` : `0.5 * ${softness}`;
    g.code(`
      vec3 $facing = safeNormalize(${normal});
      float $steps = max(round(${bands}), 2.0) - 1.0;
      float $level = dot($facing, ${sun}.direction) * $steps;
      float $blur = ${blur('$level')};
      float $band = clamp((round($level) + smoothRamp(-$blur, $blur, $level - round($level))) / $steps, 0.0, 1.0);
      float $edge = 1.0 - dot($facing, ${view});
      float $edgeBlur = ${blur('$edge')};
      float $rimLight = ${rim} * $band * smoothRamp(-$edgeBlur, $edgeBlur, $edge - 0.7);`);
    return `vec4(${color}.rgb * (${ambient}.rgb + ${sun}.color * $band) + ${sun}.color * $rimLight, ${color}.a)`;
  },
});
