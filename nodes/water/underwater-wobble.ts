import { defineNode, field, float, reads } from '../../src/definition/index.ts';

export default defineNode({
  id: 'underwater-wobble',
  title: 'Underwater Wobble',
  help: 'Makes a picture waver, as if seen through water. Its edges stay in place.',
  keywords: ['distort', 'wavy', 'heat haze', 'dream', 'post-processing'],
  inputs: {
    source: field('T', { node: 'value-noise' }),
    amount: float(0.01, 0, 0.05, { help: "As a share of the picture's height." }),
    frequency: float(3, 0.5, 12, { help: "Waves in the picture's height." }),
    speed: float(2, 0, 8, { help: 'Radians a second.' }),
    time: reads('time', { advanced: true }),
  },
  outputs: { out: { type: 'T' } },
  glsl: ({ source, amount, frequency, speed, time }, g) => {
    g.code(`
      vec2 $sway = sin(TAU * ${frequency} * ${g.point}.yx + ${speed} * ${time} * vec2(1.0, 0.8));
      vec2 $room = smoothstep(0.0, 0.1, 0.5 - abs(${g.uv} - 0.5));`);
    return source.at({ point: `${g.point} + ${amount} * $sway * $room` });
  },
});
