import { compound, defineNode, float, integer, wire } from '../../src/definition/index.ts';
import type { GraphNode } from '../../src/definition/index.ts';
import { colorOut, source } from '../color/_shared.ts';
import { gaussianPasses } from './_shared.ts';

const threshold = float(0.6, 0, 2, { help: 'In linear light, where white is 1.' });
const softness = float(0.3, 0, 1, { help: 'How far either side of the threshold it sets in.' });

/** Each level blurs the one before, twice as wide and at half the size. All count equally. */
function level(index: number): Record<string, GraphNode> {
  const blur = `glow-${index}`;
  const before = wire(index === 1 ? 'highlights.out' : `glow-${index - 1}.out`);
  return {
    [`radius-${index}`]: {
      type: 'multiply',
      inputs: { a: wire('in.radius'), b: 2 ** (index - 1) },
    },
    ...gaussianPasses(blur, before, wire(`radius-${index}.out`), 0.5 ** index),
    ...(index > 1 && {
      [`mean-${index}`]: {
        type: 'mix',
        inputs: { a: meanOf(index - 1), b: wire(`${blur}.out`), amount: 1 / index },
      },
    }),
  };
}

const meanOf = (levels: number) => wire(levels === 1 ? 'glow-1.out' : `mean-${levels}.out`);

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
    },
    outputs: colorOut,
    graph: ({ levels }) =>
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
          ...Object.assign({}, ...Array.from({ length: levels }, (_, i) => level(i + 1))),
          // No level is larger than this, so they are summed here and not for every pixel.
          glow: { type: 'cache', inputs: { source: meanOf(levels), scale: 0.5 } },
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
