import { defineNode, float, reads } from '../../src/definition/index.ts';
import { THICKNESS } from './_water.ts';

export default defineNode({
  id: 'sun-glints',
  title: 'Sun Glints',
  help: 'The sun, mirrored in ripples. They fade in the shallows and when seen from above. Add them last.',
  keywords: ['sparkle', 'glitter', 'specular', 'highlight'],
  inputs: {
    normal: reads('normal', { help: 'Steeper than the one for reflections spreads them wider.' }),
    strength: float(4, 0, 20),
    sharpness: float(400, 10, 2000),
    thickness: THICKNESS,
    shallows: float(0.5, 0, 3, { advanced: true, help: 'The thickness below which they fade.' }),
    view: reads('view', { advanced: true }),
    sun: reads('sun', { advanced: true }),
  },
  outputs: { out: { type: 'color' } },
  needsMesh: true,
  cost: 6,
  glsl: ({ normal, strength, sharpness, thickness, shallows, view, sun }, g) => {
    g.code(`
      float $glint = phongHighlight(${normal}, ${view}, ${sun}.direction, ${sharpness});
      float $fade = smoothRamp(0.0, ${shallows}, ${thickness}) * mix(1.0, 0.25, clamp(dot(${normal}, ${view}), 0.0, 1.0));`);
    return `vec4(${sun}.color * ${strength} * $glint * $fade, 1.0)`;
  },
});
