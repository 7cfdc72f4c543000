import { choice, defineNode, field, float } from '../../src/definition/index.ts';
import { THICKNESS } from './_water.ts';

export default defineNode({
  id: 'depth-foam',
  title: 'Depth Foam',
  help: 'Foam where the water is thin, around all that stands in it. Add it to the colour of the water.',
  keywords: ['shoreline', 'intersection', 'edge', 'surf', 'toon'],
  inputs: {
    thickness: THICKNESS,
    width: float(0.7, 0, 3, { help: 'The thickness at which it ends.' }),
    strength: float(0.2, 0, 1),
    style: choice(['band', 'gradient', 'textured'], 'band'),
    texture: field(
      'float',
      { node: 'perlin-fbm', inputs: { scale: 5, octaves: 2, drift: 0.1 } },
      {
        min: 0,
        max: 1,
        help: 'From 0 to 1. In the textured style, foam reaches farthest where this is high.',
      },
    ),
  },
  outputs: { out: { type: 'float' } },
  needsMesh: true,
  glsl: ({ thickness, width, strength, style, texture }, g) => {
    g.code(`float $across = ${thickness} / max(${width}, 1e-6);`);
    if (style === 'gradient') return `${strength} * clamp(1.0 - $across, 0.0, 1.0)`;
    if (style === 'textured')
      g.code(`$across /= mix(0.15, 1.0, smoothstep(0.3, 0.7, ${texture.at({})}));`);
    // Thickness jumps at silhouettes, where the blur must not grow with it.
    g.code(`float $blur = ${g.hasDerivatives ? 'min(fwidth($across), 0.2)' : '0.0'};`);
    return `${strength} * (1.0 - smoothRamp(1.0 - $blur, 1.0, $across))`;
  },
});
