import { float, reads } from '../../src/definition/index.ts';
import type { Arguments } from '../../src/definition/index.ts';

export const seed = float(0, 0, 100, { step: 1, help: 'Each whole number gives another pattern.' });

const scale = float(8, 0.1, 40, { help: 'Features per unit.' });

export const FLAT = { point: reads('point'), scale, seed };

export const SOLID = {
  position: reads('position'),
  scale,
  evolution: float(0, 0, 10, {
    help: 'Moves through the noise along z. Wire Time here to make it churn.',
  }),
  seed,
};

/** A seed moves far across the lattice, which costs less than hashing it at every corner. */
export function flatPlace({ point, scale, seed }: Arguments<typeof FLAT>): string {
  return `${point} * ${scale} + ${seed} * vec2(37.0, 59.0)`;
}

export function solidPlace({ position, scale, evolution, seed }: Arguments<typeof SOLID>): string {
  return `${position} * ${scale} + vec3(${seed} * vec2(37.0, 59.0), ${evolution})`;
}
