import { float, reads, value } from '../../src/definition/index.ts';

/** Where and when a wave or a pattern on the water is read. */
export const PLACE_AND_TIME = {
  point: reads('point', { advanced: true }),
  speed: float(1, 0, 3),
  time: reads('time', { advanced: true }),
};

export const THICKNESS = value(
  'float',
  { node: 'water-thickness', output: 'thickness' },
  { min: 0, max: 5, help: 'How much water there is behind the surface.' },
);
