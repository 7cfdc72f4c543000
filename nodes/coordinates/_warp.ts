import { defineNode, field, reads, value } from '../../src/definition/index.ts';
import type { Arguments, Emitter, InputPorts, NodeSpec } from '../../src/definition/index.ts';

export const center = value('vec2', [0, 0], { min: -1, max: 1, label: 'Centre' });

export const source = field('T', { node: 'checker' }, { offScreen: true });

interface Warp<Inputs extends InputPorts> extends Pick<
  NodeSpec,
  'id' | 'title' | 'help' | 'keywords'
> {
  inputs: Inputs;
  /** The point of the source that shows at `point`. */
  lookUp(point: string, inputs: Arguments<Inputs>, g: Emitter): string;
}

/**
 * Every coordinate node works both ways. It moves what is wired to `source`, at no cost in passes,
 * and it gives the moved coordinates as `point`, for the input of that name on other nodes.
 */
export function defineWarp<Inputs extends InputPorts>({
  inputs,
  lookUp,
  ...words
}: Warp<Inputs>): NodeSpec {
  return defineNode({
    ...words,
    inputs: { source, ...(inputs as object), point: reads('point', { advanced: true }) },
    outputs: {
      out: { type: 'T' },
      point: { type: 'vec2', help: 'The moved coordinates, for a Point input.' },
    },
    cost: 4,
    glsl: (given, g) => {
      g.code(`vec2 $point = ${lookUp(given.point, given as Arguments<Inputs>, g)};`);
      return { out: () => given.source.at({ point: '$point' }), point: '$point' };
    },
  });
}
