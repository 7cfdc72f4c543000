import { color, defineNode, float, value } from '../../src/definition/index.ts';

export default defineNode({
  id: 'sun',
  title: 'Sun',
  help: 'A light from one direction, which the pointer can move.',
  keywords: ['light', 'directional', 'lamp', 'daylight'],
  inputs: {
    azimuth: float(-0.8, -3.14, 3.14, { help: 'Radians from +z towards +x.' }),
    elevation: float(0.85, -0.2, 1.57, { help: 'Radians above the horizon.' }),
    color: color('#ffffff', { label: 'Colour' }),
    intensity: float(1, 0, 4),
    follow: value('vec2', [0, 0], {
      min: -1,
      max: 1,
      label: 'Follow pointer',
      help: "Radians added to azimuth and elevation with the pointer at the picture's top right.",
    }),
  },
  outputs: { out: { type: 'light' } },
  glsl: ({ azimuth, elevation, color, intensity, follow }, g) => {
    g.code(
      `vec2 $angles = vec2(${azimuth}, ${elevation}) + ${follow} * clamp(2.0 * uPointer - 1.0, -1.0, 1.0);`,
    );
    return `Light(skyDirection($angles.x, $angles.y), ${color}.rgb * ${intensity})`;
  },
});
