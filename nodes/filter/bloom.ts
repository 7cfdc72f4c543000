import { compound, defineNode, float, integer, toggle, wire } from '../../src/definition/index.ts';
import type { GraphNode, Input } from '../../src/definition/index.ts';
import { colorOut, source } from '../color/_shared.ts';
import { gaussianPasses } from './_shared.ts';

const threshold = float(0.6, 0, 2, { help: 'In linear light, where white is 1.' });
const softness = float(0.3, 0, 1, { help: 'How far either side of the threshold it sets in.' });

/** The level before is smooth, so five taps along each axis do, and no smaller copy of it. */
function sparsePasses(
  id: string,
  source: Input,
  radius: Input,
  scale: number,
): Record<string, GraphNode> {
  const pass = (from: Input, axis: string, fromScale: number): GraphNode => ({
    type: 'gaussian-pass',
    label: `${id} ${axis}`,
    inputs: { source: from, radius, axis, scale: fromScale, taps: 'five' },
  });
  return {
    [`${id}-x`]: pass(source, 'x', 2 * scale),
    [`${id}-y`]: pass(wire(`${id}-x.out`), 'y', scale),
    [id]: { type: 'cache', inputs: { source: wire(`${id}-y.out`), scale } },
  };
}

/** Each level blurs the one before, twice as wide and at half the size. */
function level(index: number, levels: number, precise: boolean): Record<string, GraphNode> {
  const [id, radius, scale] = [`glow-${index}`, wire(`radius-${index}.out`), 0.5 ** index];
  const before = wire(index === 1 ? 'highlights.out' : `glow-${index - 1}.out`);
  // The first level's tails lie under the second level's glow.
  const taps = precise || levels === 1 ? 'all' : 'near';
  return {
    [`radius-${index}`]: {
      type: 'multiply',
      inputs: { a: wire('in.radius'), b: 2 ** (index - 1) },
    },
    ...(precise || index === 1
      ? gaussianPasses(id, before, radius, scale, { taps })
      : sparsePasses(id, wire(`glow-${index - 1}-y.out`), radius, scale)),
  };
}

/** `glow` is the mean of the levels. None is over half size, and all but one are under it. */
function meanOf(levels: number, precise: boolean): Record<string, GraphNode> {
  const nodes: Record<string, GraphNode> = {};
  const add = (id: string, type: string, inputs: GraphNode['inputs']): Input => {
    nodes[id] = { type, inputs };
    return wire(`${id}.out`);
  };
  let mean: Input = wire(`glow-${levels}.out`);
  for (let index = levels - 1; index > 0; index--) {
    if (index === 1 && levels > 2 && !precise)
      mean = add('halo', 'cache', { source: mean, scale: 0.25 });
    const amount = 1 / (levels - index + 1);
    mean = add(`mean-${index}`, 'mix', { a: mean, b: wire(`glow-${index}.out`), amount });
  }
  add('glow', 'cache', { source: mean, scale: 0.5 });
  return nodes;
}

export default [
  defineNode({
    id: 'bright-pass',
    title: 'Bright Pass',
    help: 'Keeps only the light above a threshold. The rest becomes transparent.',
    keywords: ['highlights', 'threshold', 'luma key', 'bloom', 'glare'],
    inputs: { source, threshold, softness },
    outputs: colorOut,
    cost: 4,
    glsl: ({ source, threshold, softness }, g) => {
      g.code(`
        float $peak = max(${source}.r, max(${source}.g, ${source}.b));
        float $kept = smoothRamp(${threshold} - abs(${softness}), ${threshold} + abs(${softness}), $peak);`);
      return `vec4(${source}.rgb, ${source}.a * $kept)`;
    },
  }),
  defineNode({
    id: 'add-light',
    title: 'Add Light',
    help: 'Adds a glow to a picture as light. The glow also shows where the picture is transparent.',
    keywords: ['glow', 'additive', 'plus lighter', 'emission', 'flare'],
    inputs: {
      source,
      light: { ...source, default: '#ff9a3c40' },
      strength: float(1, 0, 4),
    },
    outputs: colorOut,
    cost: 4,
    glsl: ({ source, light, strength }, g) => {
      g.code(`
        vec4 $added = premultiply(${light}) * max(${strength}, 0.0);
        float $alpha = mix(${source}.a, 1.0, min($added.a, 1.0));`);
      return `unpremultiply(vec4(premultiply(${source}).rgb + $added.rgb, $alpha))`;
    },
  }),
  defineNode({
    id: 'bloom',
    title: 'Bloom',
    help: 'Makes bright parts glow. A tight core and a wide halo come from a chain of blurs.',
    keywords: ['glow', 'glare', 'halation', 'neon', 'dreamy'],
    inputs: {
      source,
      threshold,
      softness: { ...softness, advanced: true },
      strength: float(0.6, 0, 4),
      radius: float(4, 1, 16, { help: 'Of the tightest glow, in pixels.' }),
      levels: integer(4, 1, 6, { advanced: true, help: 'Each is twice as wide as the last.' }),
      precise: toggle(false, {
        advanced: true,
        help: 'Gives every level a whole Gaussian, which takes more taps.',
      }),
    },
    outputs: colorOut,
    graph: ({ levels, precise }) =>
      compound(
        {
          bright: {
            type: 'bright-pass',
            inputs: {
              source: wire('in.source'),
              threshold: wire('in.threshold'),
              softness: wire('in.softness'),
            },
          },
          // At full size, so that a highlight of one pixel does not flicker as it moves.
          highlights: { type: 'cache', inputs: { source: wire('bright.out') } },
          ...Object.assign(
            {},
            ...Array.from({ length: levels }, (_, i) => level(i + 1, levels, precise)),
          ),
          ...meanOf(levels, precise),
          glowing: {
            type: 'add-light',
            inputs: {
              source: wire('in.source'),
              light: wire('glow.out'),
              strength: wire('in.strength'),
            },
          },
        },
        { out: wire('glowing.out') },
      ),
  }),
];
