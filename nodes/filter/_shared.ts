import { texture, wire } from '../../src/definition/index.ts';
import type { GraphNode, Input } from '../../src/definition/index.ts';
import { TEST_CARD } from '../color/_shared.ts';

/** The input and output of a filter that works on numbers, vectors and colours alike. */
export const anySource = texture('T', TEST_CARD);
export const sameOut = { out: { type: 'T' } } as const;

export const picture = texture('color', TEST_CARD);

/** The nodes of a Gaussian blur that works at `scale`. The last one has the given id. */
export function gaussianPasses(
  id: string,
  source: Input,
  radius: Input,
  scale: number,
  settings: GraphNode['inputs'] = {},
): Record<string, GraphNode> {
  const pass = (from: Input, axis: string): GraphNode => ({
    type: 'gaussian-pass',
    label: `${id} ${axis}`,
    inputs: { source: from, radius, axis, scale, ...settings },
  });
  const across = { [`${id}-x`]: pass(source, 'x') };
  const up = pass(wire(`${id}-x.out`), 'y');
  if (scale === 1) return { ...across, [id]: up };
  const small = { type: 'cache', inputs: { source: wire(`${id}-y.out`), scale } };
  return { ...across, [`${id}-y`]: up, [id]: small };
}
