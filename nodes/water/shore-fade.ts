import { defineNode, float, toggle } from '../../src/definition/index.ts';
import { THICKNESS } from './_water.ts';

export default defineNode({
  id: 'shore-fade',
  title: 'Shore Fade',
  help: 'An opacity that rises with the thickness of the water, so that the shore has no hard line.',
  keywords: ['soft edge', 'alpha', 'transparency', 'beach', 'distance fade'],
  inputs: {
    thickness: THICKNESS,
    width: float(0.3, 0, 3, { help: 'The thickness at which it is opaque.' }),
    distanceFade: toggle(false, { help: 'Also fades it out far from the camera.' }),
    fadeStart: float(40, 0, 200, { advanced: true }),
    fadeEnd: float(60, 0, 200, { advanced: true }),
  },
  outputs: { out: { type: 'float' } },
  needsMesh: true,
  glsl: ({ thickness, width, distanceFade, fadeStart, fadeEnd }, g) => {
    const nearShore = `smoothRamp(0.0, ${width}, ${thickness})`;
    if (!distanceFade) return nearShore;
    g.code(`float $range = distance(${g.surface.position}, ${g.read('camera')}.position);`);
    return `${nearShore} * (1.0 - smoothRamp(${fadeStart}, ${fadeEnd}, $range))`;
  },
});
