import { choice, defineNode, float, reads } from '../../src/definition/index.ts';

/** Each from 0 to 1, as a function of the number of cycles. */
const WAVES = {
  sine: '0.5 + 0.5 * sin(TAU * fract($cycles))',
  triangle: 'abs(2.0 * fract($cycles - 0.25) - 1.0)',
  sawtooth: 'fract($cycles)',
  square: 'float(fract($cycles) < $width)',
  random: 'cellRandom(vec2($cycles, 0.0), 0.0)',
  wander: 'valueNoise(vec2($cycles, 0.0))',
};

export default defineNode({
  id: 'oscillator',
  title: 'Oscillator',
  help: 'Swings between two values. Wire a coordinate to Time for a wave in space.',
  keywords: [
    'lfo',
    'wave',
    'pulse',
    'animate',
    'blink',
    'wiggle',
    'flicker',
    'sawtooth wave',
    'square wave',
    'triangle wave',
    'sine time',
  ],
  inputs: {
    wave: choice(Object.keys(WAVES) as (keyof typeof WAVES)[], 'sine', {
      help: 'Random jumps once a cycle, and wander glides.',
    }),
    frequency: float(0.25, 0, 4, { help: 'Cycles a second.' }),
    min: float(0, -2, 2),
    max: float(1, -2, 2),
    phase: float(0, 0, 1, { help: 'A head start, in cycles.' }),
    width: float(0.5, 0, 1, { advanced: true, help: 'The share of a square wave that is high.' }),
    time: reads('time'),
  },
  outputs: { out: { type: 'float' } },
  cost: 3,
  glsl: ({ wave, frequency, min, max, phase, width, time }, g) => {
    g.code(`float $cycles = ${time} * ${frequency} + ${phase};`);
    return `mix(${min}, ${max}, ${WAVES[wave].replace('$width', () => width)})`;
  },
});
