import { color, defineNode, float, texture } from '../../src/definition/index.ts';

export default defineNode({
  id: 'poisson-blur',
  title: 'Poisson Blur',
  help: 'A wide, grainy blur. Tame highlights and Lift wash it towards a tint.',
  keywords: ['blur', 'disc', 'disk', 'scatter', 'frosted', 'grainy', 'haze'],
  inputs: {
    source: texture('color', { node: 'value-noise' }),
    radius: float(100, 0, 200, {
      help: 'In pixels. The farthest of its 16 taps is at 78% of this.',
    }),
    tint: color('#c8dbe0'),
    tame: float(0.89, 0, 1, {
      label: 'Tame highlights',
      help: 'How far bright taps are multiplied by the tint.',
    }),
    lift: float(0.55, 0, 1, { help: 'How far the result is mixed towards the tint.' }),
    liftBrightness: float(1.25, 0, 2, {
      advanced: true,
      help: 'Multiplies the tint that it is lifted towards.',
    }),
  },
  outputs: { out: { type: 'color' } },
  startsWith: { tame: 0, lift: 0 },
  cost: 60,
  glsl: ({ source, radius, tint, tame, lift, liftBrightness }, g) => {
    g.code(`
      float $angle = TAU * cellRandom(${g.uv} * uResolution, 1.0);
      vec4 $blurred = poissonBlur(${source.sampler}, ${g.uv}, ${radius} / ${g.size}, $angle, ${tint}.rgb, ${tame});`);
    return `vec4(mix($blurred.rgb, ${liftBrightness} * ${tint}.rgb, ${lift}), $blurred.a)`;
  },
});
