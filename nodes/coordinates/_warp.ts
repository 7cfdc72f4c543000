import { defineNode, field, float, reads, value } from '../../src/definition/index.ts';
import type {
  Arguments,
  Emitter,
  InputPorts,
  NodeSpec,
  ValueInput,
} from '../../src/definition/index.ts';
import { detailAfter, detailAt, hasPicture, isSameEverywhere } from '../media/_shrinking.ts';

export const center = value('vec2', [0, 0], { min: -1, max: 1, label: 'Centre' });

export const source = field('T', { node: 'checker' }, { offScreen: true });

export const angle = (fallback = 0): ValueInput =>
  float(fallback, -180, 180, { help: 'Degrees anticlockwise.' });

export type Words = Pick<NodeSpec, 'id' | 'title' | 'help' | 'keywords'>;

interface Warp<Inputs extends InputPorts> extends Words {
  inputs: Inputs;
  /** Further outputs. The code declares a `$variable` for each. */
  outputs?: NodeSpec['outputs'];
  /** The point of the source that shows at `point`. */
  lookUp(point: string, inputs: Arguments<Inputs>, g: Emitter): string;
  /** If that point jumps or folds: a vec3 that changes as fast, and does neither. */
  seamless?(point: string, inputs: Arguments<Inputs>): string | undefined;
}

/**
 * Every coordinate node works both ways. It moves what is wired to `source`, at no cost in passes,
 * and it gives the moved coordinates as `point`, for the input of that name on other nodes.
 */
export function defineWarp<Inputs extends InputPorts>({
  inputs,
  outputs = {},
  lookUp,
  seamless,
  ...words
}: Warp<Inputs>): NodeSpec {
  return defineNode({
    ...words,
    inputs: { source, ...(inputs as object), point: reads('point', { advanced: true }) },
    outputs: {
      out: { type: 'T' },
      point: { type: 'vec2', help: 'The moved coordinates, for a Point input.' },
      ...outputs,
    },
    cost: 4,
    glsl: (given, g) => {
      g.code(`vec2 $point = ${lookUp(given.point, given as Arguments<Inputs>, g)};`);
      const detail = (): string => {
        const before = detailAt(g, 'point', given.point);
        const move = {
          from: given.point,
          to: '$point',
          seamless: seamless?.(given.point, given as Arguments<Inputs>),
        };
        // An input that varies may jump, which would be taken for shrinking.
        const isMeasurable = Object.keys(inputs).every(
          (name) => name === 'source' || isSameEverywhere(g, name),
        );
        return isMeasurable ? detailAfter(g, before, move) : before;
      };
      return {
        out: () =>
          given.source.at({
            point: '$point',
            detail: hasPicture(g, 'source') ? detail() : undefined,
          }),
        ...Object.fromEntries(['point', ...Object.keys(outputs)].map((name) => [name, `$${name}`])),
      };
    },
  });
}
