import { float } from '../../src/definition/index.ts';
import type { ValueInput } from '../../src/definition/index.ts';

export const DISTANCE = {
  type: 'float',
  label: 'Distance',
  help: 'To the edge. It is negative inside.',
} as const;

export const rounding = (fallback: number): ValueInput =>
  float(fallback, 0, 0.5, { help: 'The radius of the corners.' });

/** Stand-ins for an input that takes a distance. */
export const STAR = { node: 'sdf-star', output: 'distance' } as const;
export const BOX = { node: 'sdf-box' } as const;
