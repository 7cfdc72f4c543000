import {
  choice,
  compound,
  defineNode,
  field,
  float,
  reads,
  texture,
  wire,
} from '../../src/definition/index.ts';

const SPECIES = ['base', 'spiky', 'speckle', 'glint', 'circle'] as const;

/** In cells. A star this far off centre and this large still ends within the 3×3 cells searched. */
const WANDER = 0.3;
const MAX_RADIUS = 1.2;
/** The table of stars has one texel for each square of this many pixels, and so for each cell. */
const SMALLEST_CELL = 8;

const inputs = {
  source: texture('color', '#ffffff'),
  room: field('float', 1000, {
    min: 0,
    max: 1000,
    help: "The most pixels that a star may reach from its centre. Wire a border's distance to keep stars inside it.",
  }),
  species: choice(['all', ...SPECIES], 'all'),
  cellSize: float(20, 8, 80, { help: 'In pixels, 8 or more. Each cell holds at most one star.' }),
  density: float(0.4, 0, 1, {
    help: 'The share of cells with a star, where the picture is white.',
  }),
  threshold: float(0.7, 0, 1, { help: 'The luma below which there are none.' }),
  size: float(1, 0, 1, { help: 'At 1, the largest stars reach just over a cell.' }),
  fullBelow: float(0.15, 0, 1, {
    advanced: true,
    help: 'Stars have their full size below this share of the height.',
  }),
  noneAbove: float(0.7, 0, 2, { advanced: true, help: 'They shrink to nothing at this height.' }),
  shortestCycle: float(2, 0.1, 10, { advanced: true, help: 'In seconds.' }),
  longestCycle: float(5, 0.1, 10, { advanced: true, help: 'In seconds.' }),
  time: reads('time', { advanced: true }),
};

const outputs = {
  masks: { type: 'vec3', help: 'Core, streaks and glow on one wire.' },
  core: { type: 'float' },
  streaks: { type: 'float' },
  glow: { type: 'float' },
} as const;

const cellUv = (cellSize: string, size: string): string =>
  `max(${cellSize}, ${SMALLEST_CELL}.0) / ${size}`;
const wiresFrom = (node: string, ports: object) =>
  Object.fromEntries(Object.keys(ports).map((port) => [port, wire(`${node}.${port}`)]));

export default [
  defineNode({
    id: 'sparkle-cells',
    title: 'Sparkle Cells',
    help: 'A table with one star for each cell. It holds the offset, the radius, and the species plus its brightness, for Sparkle Stars to draw.',
    keywords: ['stars', 'glitter', 'particles', 'table'],
    inputs,
    outputs: { out: { type: 'vec4' } },
    cost: 30,
    glsl: (star, g) => {
      const species =
        star.species === 'all'
          ? `floor($look.x * ${SPECIES.length}.0)`
          : `${SPECIES.indexOf(star.species)}.0`;
      g.code(`
        vec2 $cellUv = ${cellUv(star.cellSize, g.size)};
        vec2 $cell = floor(${g.uv} * ceil(uResolution / ${SMALLEST_CELL}.0));
        vec2 $center = ($cell + 0.5) * $cellUv;
        vec4 $fate = cellRandom4($cell, 2.0);
        vec4 $look = cellRandom4($cell, 3.0);
        vec2 $offset = ${WANDER} * (2.0 * $fate.yz - 1.0);
        float $bright = smoothRamp(${star.threshold}, 1.0, luma601(linearToSrgb(${star.source.at('$center')}.rgb)));
        // A star fades in as the chance passes its number, where a plain test would make it flicker.
        float $presence = smoothstep(0.0, 0.02, ${star.density} * $bright * $bright - $fate.x);
        float $cycle = max(mix(${star.shortestCycle}, ${star.longestCycle}, $look.y), 1e-3);
        float $life = $presence * sparkleLife(fract(${star.time} / $cycle + $fate.w));
        float $nearness = smoothRamp(${star.noneAbove}, ${star.fullBelow}, $center.y);
        float $radius = ${MAX_RADIUS} * clamp(${star.size}, 0.0, 1.0) * mix(0.6, 1.0, $look.z) * $nearness;
        $radius = min($radius, ${star.room.at({ uv: '$center + $offset * $cellUv' })} / ($cellUv.y * ${g.size}.y));`);
      return `vec4($offset, $life * $radius, ${species} + 0.9 * sqrt($life))`;
    },
  }),
  defineNode({
    id: 'sparkle-stars',
    title: 'Sparkle Stars',
    help: 'Draws the stars of a Sparkle Cells table. Give both the same cell size.',
    keywords: ['stars', 'glitter', 'particles', 'splat'],
    inputs: {
      cells: texture('vec4', { node: 'sparkle-cells' }, { scale: 1 / SMALLEST_CELL }),
      cellSize: inputs.cellSize,
    },
    outputs,
    cost: 50,
    glsl: ({ cells, cellSize }, g) => {
      g.code(
        `vec3 $masks = drawSparkles(${cells.sampler}, ${g.uv} / (${cellUv(cellSize, g.size)}));`,
      );
      return { masks: '$masks', core: '$masks.x', streaks: '$masks.y', glow: '$masks.z' };
    },
  }),
  defineNode({
    id: 'sparkles',
    title: 'Sparkles',
    help: 'Stars that bloom and fade where a picture is bright. It gives three masks, to colour with Blend.',
    keywords: ['stars', 'glitter', 'twinkle', 'glints', 'shine', 'flare', 'bling'],
    inputs,
    outputs,
    graph: () =>
      compound(
        {
          cells: { type: 'sparkle-cells', inputs: wiresFrom('in', inputs) },
          stars: {
            type: 'sparkle-stars',
            inputs: { cells: wire('cells.out'), cellSize: wire('in.cellSize') },
          },
        },
        wiresFrom('stars', outputs),
      ),
  }),
];
