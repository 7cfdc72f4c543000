import { choice, defineNode, float, reads } from '../../src/definition/index.ts';
import type { Arguments, Emitter, InputPorts, NodeSpec } from '../../src/definition/index.ts';
import { angle } from '../coordinates/_warp.ts';
import type { Words } from '../coordinates/_warp.ts';

interface Pattern<Inputs extends InputPorts> extends Words {
  inputs: Inputs;
  /** Whether it also tells its tiles apart, by declaring `$tile`. */
  hasTiles?: boolean;
  /** From `$place`, in repeats, and `$span`, the size of a pixel there. */
  mask(inputs: Arguments<Inputs>, g: Emitter): string;
}

/** Each pattern is averaged over the pixel, so its edges are smooth and it fades to grey in the distance. */
function definePattern<Inputs extends InputPorts>({
  inputs,
  hasTiles,
  mask,
  ...words
}: Pattern<Inputs>): NodeSpec {
  return defineNode({
    ...words,
    inputs: {
      point: reads('point'),
      scale: float(8, 1, 40, { help: 'Repeats per unit.' }),
      ...(inputs as object),
    },
    outputs: {
      out: { type: 'float' },
      ...(hasTiles && {
        random: { type: 'float', help: 'From 0 to 1, and different in each tile.' },
      }),
    },
    cost: 6,
    glsl: (given, g) => {
      const span = g.hasDerivatives
        ? `max(pixelSpan(${given.point}) * abs(${given.scale}), 1e-4)`
        : 'vec2(1e-4)';
      g.code(`
        vec2 $place = ${given.point} * ${given.scale};
        vec2 $span = ${span};`);
      return { out: mask(given as Arguments<Inputs>, g), random: 'cellRandom($tile, 0.0)' };
    },
  });
}

const width = (fallback: number) => float(fallback, 0, 1, { help: 'As a share of one repeat.' });

/** White where `distance`, in repeats, is below `reach`. */
const within = (distance: string, reach: string): string =>
  `bandCoverage(${distance}, ${reach}, max($span.x, $span.y))`;

export default [
  definePattern({
    id: 'checker',
    title: 'Checker',
    help: 'Black and white squares.',
    keywords: ['checkerboard', 'checks', 'chess', 'test pattern'],
    inputs: {},
    mask: (_, g) => {
      g.code(`
        float $column = pulseTrain(0.5 * $place.x - 0.25, 0.5, 0.5 * $span.x);
        float $row = pulseTrain(0.5 * $place.y - 0.25, 0.5, 0.5 * $span.y);`);
      return 'mix($column, 1.0 - $column, $row)';
    },
  }),
  definePattern({
    id: 'stripes',
    title: 'Stripes',
    help: 'Bands that run straight or in rings. At an angle of 0 they are upright.',
    keywords: ['lines', 'bars', 'bands', 'wave texture', 'rings', 'concentric', 'hatch', 'zebra'],
    inputs: {
      width: { ...width(0.5), help: 'Of a hard band, as a share of one repeat.' },
      angle: angle(),
      phase: float(0, 0, 1, { help: 'Slides the bands, in repeats.' }),
      shape: choice(['straight', 'rings'], 'straight'),
      profile: choice(['hard', 'sine', 'sawtooth'], 'hard'),
    },
    mask: ({ width, angle, phase, shape, profile }, g) => {
      g.code(`
        vec2 $across = heading(${shape === 'rings' ? 'angleOf($place)' : `radians(${angle})`});
        float $bands = dot($place, $across) - ${phase};
        float $blur = length($span * $across);`);
      const fade = (wave: string): string => `mix(${wave}, 0.5, smoothstep(0.25, 1.0, $blur))`;
      return {
        hard: `pulseTrain($bands, ${width}, $blur)`,
        sine: fade('0.5 + 0.5 * cos(TAU * fract($bands))'),
        sawtooth: fade('fract($bands)'),
      }[profile];
    },
  }),
  definePattern({
    id: 'grid',
    title: 'Grid',
    help: 'White lines that cross at right angles.',
    keywords: ['graph paper', 'lattice', 'wireframe', 'tiles', 'mesh', 'blueprint'],
    inputs: { width: width(0.08) },
    hasTiles: true,
    mask: ({ width }, g) => {
      g.code('vec2 $tile = floor($place);');
      return `gridLines($place, vec2(${width}), $span)`;
    },
  }),
  definePattern({
    id: 'bricks',
    title: 'Bricks',
    help: 'White bricks in black mortar. The scale counts rows.',
    keywords: ['brick texture', 'wall', 'masonry', 'planks', 'tiles', 'running bond'],
    inputs: {
      aspect: float(2.2, 0.5, 8, { help: 'The width of a brick over its height.' }),
      mortar: float(0.1, 0, 0.5, { help: 'As a share of a row.' }),
      stagger: float(0.5, 0, 1, { help: 'Each row moves by this share of a brick.' }),
    },
    hasTiles: true,
    mask: ({ aspect, mortar, stagger }, g) => {
      g.code(`
        vec2 $brick = vec2(max(${aspect}, 1e-3), 1.0);
        vec2 $laid = $place / $brick + vec2(${stagger} * floor($place.y), 0.0);
        vec2 $tile = floor($laid);`);
      return `1.0 - gridLines($laid, ${mortar} / $brick, $span / $brick)`;
    },
  }),
  definePattern({
    id: 'dots',
    title: 'Dots',
    help: 'White discs in rows.',
    keywords: ['polka dots', 'spots', 'circles', 'perforated'],
    inputs: { width: width(0.6), layout: choice(['square', 'hexagonal'], 'hexagonal') },
    hasTiles: true,
    mask: ({ width, layout }, g) => {
      g.code(`
        vec4 $cell = ${layout === 'square' ? 'vec4(fract($place) - 0.5, floor($place))' : 'hexagonCell($place)'};
        vec2 $tile = $cell.zw;`);
      return within('length($cell.xy)', `0.5 * ${width}`);
    },
  }),
  definePattern({
    id: 'hexagons',
    title: 'Hexagons',
    help: 'A honeycomb of white lines.',
    keywords: ['hex grid', 'honeycomb', 'tiles', 'chicken wire'],
    inputs: { width: width(0.08) },
    hasTiles: true,
    mask: ({ width }, g) => {
      g.code(`
        vec4 $cell = hexagonCell($place);
        vec2 $tile = $cell.zw;
        float $edge = 0.5 - max(abs($cell.x), dot(abs($cell.xy), vec2(0.5, 0.8660254)));`);
      return within('$edge', `0.5 * ${width}`);
    },
  }),
  definePattern({
    id: 'truchet',
    title: 'Truchet',
    help: 'Tiles turned at random, whose lines join into winding paths.',
    keywords: ['maze', 'labyrinth', 'arcs', 'pipes', 'tiles', 'generative'],
    inputs: {
      width: width(0.25),
      shape: choice(['arcs', 'diagonals'], 'arcs'),
      seed: float(0, 0, 100, { step: 1 }),
    },
    mask: ({ width, shape, seed }, g) => {
      g.code(`
        vec2 $local = fract($place) - 0.5;
        if (cellRandom($place, ${seed}) < 0.5) $local.x = -$local.x;
        // From the nearer of two opposite corners.
        vec2 $fromCorner = 0.5 - ($local.x + $local.y < 0.0 ? -$local : $local);`);
      const distance =
        shape === 'arcs'
          ? 'length($fromCorner) - 0.5'
          : '0.7071068 * ($fromCorner.x + $fromCorner.y - 0.5)';
      return within(distance, `0.5 * ${width}`);
    },
  }),
];
