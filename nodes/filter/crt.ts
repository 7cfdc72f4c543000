import { defineNode, float } from '../../src/definition/index.ts';
import { colorOut } from '../color/_shared.ts';
import { picture } from './_shared.ts';
import { evenSide } from '../print/_cells.ts';

export default defineNode({
  id: 'crt',
  title: 'CRT',
  help: 'An old television tube, with a bulge, scanlines and stripes of phosphor. Follow it with Bloom for its glow.',
  keywords: ['scanlines', 'tv', 'monitor', 'retro', 'arcade', 'aperture grille', 'vhs'],
  inputs: {
    source: picture,
    pitch: float(4, 2, 16, { step: 1, help: 'Pixels from one scanline to the next.' }),
    scanlines: float(0.7, 0, 1, { help: 'How dark it is between the lines.' }),
    phosphors: float(0.35, 0, 1, { help: 'How strong the red, green and blue stripes are.' }),
    curvature: float(0.08, 0, 0.4, { help: 'How much the glass bulges.' }),
  },
  outputs: colorOut,
  cost: 25,
  glsl: ({ source, pitch, scanlines, phosphors, curvature }, g) => {
    g.code(`
      vec2 $flat = 2.0 * ${g.uv} - 1.0;
      vec2 $bent = $flat * (1.0 + ${curvature} * $flat.yx * $flat.yx);
      vec2 $inside = clamp((1.0 - abs($bent)) * 0.5 * ${g.size} * uPixelRatio + 0.5, 0.0, 1.0);
      float $period = ${evenSide(g, `max(${pitch}, 1.0)`, 2)};
      vec2 $tube = (0.5 + 0.5 * $bent) * ${g.size} / $period;
      float $line = floor($tube.y - 0.5) + 0.5 + smoothstep(0.3, 0.7, fract($tube.y - 0.5));
      vec2 $beam = vec2($tube.x, $line) * $period / ${g.size};
      vec4 $shown = ${source.at('$beam')};
      // Both patterns have a mean of 1. The stripes stay straight, or they would beat with the pixels.
      float $lines = 1.0 - ${scanlines} * cos(TAU * $tube.y);
      vec3 $stripes = 1.0 + ${phosphors} * cos(TAU * (${g.pixel}.x / $period - vec3(1.0, 3.0, 5.0) / 6.0));`);
    return 'mixColors(vec4(0.0, 0.0, 0.0, 1.0), vec4($shown.rgb * $lines * $stripes, $shown.a), $inside.x * $inside.y)';
  },
});
