import { compound, defineNode, float, numbers, texture, wire } from '../../src/definition/index.ts';
import type { GraphNode } from '../../src/definition/index.ts';

const source = texture('T', { node: 'value-noise' });

export default [
  defineNode({
    id: 'kawase-round',
    title: 'Kawase Round',
    help: 'The mean of four diagonal taps. Kawase Blur is a chain of these.',
    keywords: ['blur', 'soften', 'box'],
    inputs: {
      source,
      kernel: float(1, 0, 16, {
        step: 1,
        help: 'The taps are this many pixels away, plus a half.',
      }),
    },
    outputs: { out: { type: 'T' } },
    cost: 12,
    glsl: ({ source, kernel }, g) =>
      source.resolve(`kawaseRound(${source.sampler}, ${g.uv}, (${kernel} + 0.5) / ${g.size})`),
  }),
  defineNode({
    id: 'kawase-blur',
    title: 'Kawase Blur',
    help: 'A wide, smooth blur from a few cheap rounds. Blurs of one source share the rounds that they start with.',
    keywords: ['blur', 'soften', 'smooth', 'fast blur'],
    inputs: {
      source,
      kernels: numbers(
        [0, 1, 2],
        { min: 0, max: 256, maxLength: 32 },
        { help: 'One round for each number: the reach of its taps in pixels.' },
      ),
    },
    outputs: { out: { type: 'T' } },
    graph: ({ kernels }) => {
      const after = (rounds: number) => wire(rounds === 0 ? 'in.source' : `round-${rounds}.out`);
      const rounds = kernels.map((kernel, index): [string, GraphNode] => [
        `round-${index + 1}`,
        {
          type: 'kawase-round',
          label: `round ${index + 1}`,
          inputs: { source: after(index), kernel },
        },
      ]);
      return compound(Object.fromEntries(rounds), { out: after(kernels.length) });
    },
  }),
];
