import { value } from '../../src/definition/index.ts';
import type { Emitter, Literal, ValueInput, WiredOptions } from '../../src/definition/index.ts';

/** What most maths nodes have in common: a result of the operands' type, with a colour's alpha kept. */
export const generic = { outputs: { out: { type: 'T' } }, alpha: 'max', cost: 1 } as const;

export function operand(fallback: Literal, min = -2, max = 2, options?: WiredOptions): ValueInput {
  return value('T', fallback, { min, max, ...options });
}

/** Applies code for floats to each component of a `T`. `pick` takes that component of an operand. */
export function perComponent(
  { T }: Emitter,
  code: (pick: (operand: string) => string) => string,
): string {
  if (T === 'float') return code((whole) => whole);
  const axes = ['x', 'y', 'z', 'w'].slice(0, Number(T.at(-1)));
  return `${T}(${axes.map((axis) => code((whole) => `${whole}.${axis}`)).join(', ')})`;
}
