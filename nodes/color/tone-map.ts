import { choice, defineNode, float, value } from '../../src/definition/index.ts';

const CURVES = {
  aces: 'toneMapAces($light)',
  shoulder: 'toneMapShoulder($light)',
  reinhard: '$light / (1.0 + $light)',
  exponential: '1.0 - exp(-$light)',
};

export default defineNode({
  id: 'tone-map',
  title: 'Tone Map',
  help: 'Fits light of any brightness between black and white. ACES is contrasty like film; Shoulder changes only the highlights.',
  keywords: ['aces', 'reinhard', 'hdr', 'exposure', 'filmic', 'tonemap'],
  inputs: {
    color: value('color', '#427b8a', { label: 'Colour' }),
    curve: choice(['aces', 'shoulder', 'reinhard', 'exponential'], 'aces'),
    exposure: float(1, 0, 4, { help: 'Multiplies the light first.' }),
  },
  outputs: { out: { type: 'color' } },
  cost: 4,
  glsl: ({ color, curve, exposure }, g) => {
    g.code(`vec3 $light = max(${color}.rgb * ${exposure}, 0.0);`);
    return `vec4(${CURVES[curve]}, ${color}.a)`;
  },
});
