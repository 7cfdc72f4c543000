import {
  compound,
  defineNode,
  fixedNumber,
  float,
  glslFloat,
  numbers,
  texture,
  toggle,
  wire,
} from '../../src/definition/index.ts';
import type { GraphNode } from '../../src/definition/index.ts';
import { shrink } from './_kawase-rounds.ts';

const source = texture('T', { node: 'value-noise' });

export default [
  defineNode({
    id: 'kawase-round',
    title: 'Kawase Round',
    help: 'The mean of four diagonal taps. Kawase Blur is a chain of these.',
    keywords: ['blur', 'soften', 'box'],
    inputs: {
      source: { ...source, scaleSetting: 'scale' },
      kernel: float(1, 0, 16, {
        step: 1,
        help: 'The taps are this many pixels away, plus a half.',
      }),
      scale: fixedNumber(1, 0.01, 1, {
        advanced: true,
        help: "The size at which its source is drawn, as a share of the picture's.",
      }),
      allowance: fixedNumber(0, 0, 64, {
        advanced: true,
        help: 'The variance, in square device pixels, that a small source adds. The taps move in to make up for it.',
      }),
    },
    outputs: { out: { type: 'T' } },
    cost: 12,
    glsl: ({ source, kernel, allowance }, g) => {
      const whole = `(${kernel} + 0.5)`;
      const spare = `${glslFloat(allowance)} / (uPixelRatio * uPixelRatio)`;
      if (allowance > 0) g.code(`float $reach = sqrt(max(${whole} * ${whole} - ${spare}, 0.0));`);
      const reach = allowance > 0 ? '$reach' : whole;
      return source.resolve(`kawaseRound(${source.sampler}, ${g.uv}, ${reach} / ${g.size})`);
    },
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
      fullSize: toggle(false, {
        advanced: true,
        help: 'Wide blurs run at half or quarter size. This turns that off.',
      }),
    },
    outputs: { out: { type: 'T' } },
    graph: ({ kernels, fullSize }) => {
      const shrunk = fullSize ? undefined : shrink(kernels);
      const nodes: Record<string, GraphNode> = {};
      let last = wire('in.source');
      const add = (id: string, type: string, inputs: GraphNode['inputs']): void => {
        nodes[id] = { type, label: id.replace('-', ' '), inputs: { source: last, ...inputs } };
        last = wire(`${id}.out`);
      };
      // Drawn at full size first, so that halving averages every pixel.
      if (shrunk?.isQuartered) add('halved', 'cache', {});
      for (const [index, round] of (
        shrunk?.rounds ?? kernels.map((kernel) => ({ kernel }))
      ).entries())
        add(`round-${index + 1}`, 'kawase-round', { ...round });
      // Its readers then take one tap for each of their pixels, and not the last round's four.
      if (shrunk?.isQuartered) add('blurred', 'cache', { scale: 0.25 });
      return compound(nodes, { out: last });
    },
  }),
];
