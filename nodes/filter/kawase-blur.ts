import {
  compound,
  defineNode,
  fixedNumber,
  float,
  numbers,
  texture,
  toggle,
  wire,
} from '../../src/definition/index.ts';
import type { GraphNode } from '../../src/definition/index.ts';

const source = texture('T', { node: 'value-noise' });

/** From this standard deviation in pixels, a blur has lost what half size would lose. */
const WIDE = 8;
/** A last round that reads a blur this wide gives nothing that half size cannot hold. */
const SOFT = 7;

/**
 * The size at which the source and then each round is drawn. Rounds shrink only if all of them
 * together make a wide, smooth blur: a kernel that outruns the blur so far leaves sharp ghosts.
 */
function scalesFor(kernels: readonly number[]): number[] {
  let variance = 0;
  let deviation = 0;
  let isSmooth = true;
  const scales = kernels.map((kernel, index) => {
    deviation = Math.sqrt(variance);
    isSmooth &&= kernel <= 1.75 * deviation;
    variance += (kernel + 0.5) ** 2 + 0.25;
    return index === 0 ? 1 : deviation < WIDE ? 0.5 : 0.25;
  });
  if (!isSmooth || variance < WIDE ** 2) return [];
  return deviation < SOFT ? scales : [...scales, 0.5];
}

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
      fullSize: toggle(false, {
        advanced: true,
        help: 'Wide blurs run most of their rounds at half or quarter size. This turns that off.',
      }),
    },
    outputs: { out: { type: 'T' } },
    graph: ({ kernels, fullSize }) => {
      const scales = fullSize ? [] : scalesFor(kernels);
      const after = (rounds: number) => wire(rounds === 0 ? 'in.source' : `round-${rounds}.out`);
      const rounds = kernels.map((kernel, index): [string, GraphNode] => [
        `round-${index + 1}`,
        {
          type: 'kawase-round',
          label: `round ${index + 1}`,
          inputs: { source: after(index), kernel, scale: scales[index] ?? 1 },
        },
      ]);
      const last = after(kernels.length);
      const scale = scales[kernels.length];
      if (scale === undefined) return compound(Object.fromEntries(rounds), { out: last });
      // Its readers then take one tap for each of their pixels, and not the last round's four.
      const blurred = { type: 'cache', inputs: { source: last, scale } };
      return compound({ ...Object.fromEntries(rounds), blurred }, { out: wire('blurred.out') });
    },
  }),
];
