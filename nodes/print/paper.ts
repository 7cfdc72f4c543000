import { color, defineNode, float } from '../../src/definition/index.ts';

export default defineNode({
  id: 'paper',
  title: 'Paper',
  help: 'A near-white sheet with tooth and fibres. Blend it over a picture with color-burn or multiply.',
  keywords: ['texture', 'fibre', 'fiber', 'grain', 'card', 'risograph', 'watercolour'],
  inputs: {
    color: color('#ffffff', { label: 'Colour' }),
    tooth: float(0.5, 0, 2, { help: 'Fine bumps, lit from the top left.' }),
    fibers: float(0.5, 0, 2, { label: 'Fibres' }),
    mottle: float(0.5, 0, 2, { help: 'Broad clouds in the pulp.' }),
    size: float(1, 0.5, 4, { help: 'Magnifies the texture.' }),
    seed: float(0, 0, 100, { step: 1, advanced: true }),
  },
  outputs: { out: { type: 'color' } },
  cost: 70,
  glsl: ({ color, tooth, fibers, mottle, size, seed }, g) => {
    g.code(`
      vec2 $sheet = ${g.pixel} / max(${size}, 0.01) + 131.0 * ${seed};
      float $bumps = paperTooth($sheet) - paperTooth($sheet + vec2(0.7, -0.9));
      float $strands = paperFibers($sheet, 19.0, 4.0) + paperFibers(rotation2d(0.6) * $sheet, 37.0, 5.0);
      float $clouds = valueNoise(rotation2d(1.1) * $sheet / vec2(46.0, 17.0));
      float $shade = ${tooth} * (0.1 + 0.26 * $bumps) + ${fibers} * 0.3 * $strands + ${mottle} * 0.07 * $clouds;`);
    return `vec4(${color}.rgb * clamp(1.0 - $shade, 0.0, 1.0), ${color}.a)`;
  },
});
