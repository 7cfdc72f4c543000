import { defineNode, float, value } from '../../src/definition/index.ts';

export default defineNode({
  id: 'organic-border',
  title: 'Organic Border',
  help: 'Masks for a print with a soft, uneven edge. Dots fade out first, and then the wash.',
  keywords: ['frame', 'margin', 'edge', 'deckle', 'mask', 'risograph', 'rounded'],
  inputs: {
    margin: float(16, 0, 100, { help: 'In pixels, like all its sizes.' }),
    radii: value('vec4', [26, 40, 22, 34], {
      min: 0,
      max: 200,
      help: 'Clockwise from the top left corner.',
    }),
    wobble: float(4, 0, 30, { help: 'How far the edge wanders.' }),
    softness: float(1, 0, 4, { help: 'Scales the width of both fades.' }),
    seed: float(0, 0, 100, { step: 1, advanced: true }),
  },
  outputs: {
    dots: { type: 'float', help: 'Fades over about 15 pixels inside the edge.' },
    wash: { type: 'float', help: 'Fades from about 12 pixels inside the edge to 3 outside.' },
    distance: { type: 'float', help: 'Pixels inside the edge; negative outside.' },
  },
  cost: 20,
  glsl: ({ margin, radii, wobble, softness, seed }, g) => {
    g.code(`
      vec2 $fromCenter = ${g.pixel} - 0.5 * ${g.size};
      float $turns = angleOf($fromCenter) / TAU;
      float $wander = 0.65 * loopNoise(12.0 * $turns, 12.0, ${seed}) + 0.35 * loopNoise(23.0 * $turns, 23.0, ${seed});
      float $distance = ${wobble} * ($wander - 0.45) - cardDistance($fromCenter, max(0.5 * ${g.size} - ${margin}, 0.0), ${radii});
      float $width = max(${softness}, 0.05) * (0.75 + 0.5 * loopNoise(4.0 * $turns + 3.1, 4.0, ${seed}));`);
    return {
      dots: 'smoothstep(0.0, 15.0 * $width, $distance)',
      wash: 'smoothstep(-3.0 * $width, 12.0 * $width, $distance)',
      distance: '$distance',
    };
  },
});
