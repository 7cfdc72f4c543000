import { choice, field, float, toggle, value } from '../../src/definition/index.ts';
import { angle, center, defineWarp } from './_warp.ts';

const motif = field('T', { node: 'sdf-star', output: 'mask' }, { offScreen: true });
const shards = field('T', { node: 'voronoi', output: 'color' }, { offScreen: true });
const index = { type: 'vec2', help: 'The same all over a tile. Wire it to Random.' } as const;

const unmoved = (point: string): string => `vec3(${point}, 0.0)`;
const multiplied = (point: string, { count }: { count: string }): string =>
  `vec3(${point} * ${count}, 0.0)`;

export default [
  defineWarp({
    id: 'tile',
    title: 'Tile',
    help: 'Repeats the middle of its source in rows and columns.',
    keywords: ['repeat', 'tiling and offset', 'grid', 'array', 'wallpaper', 'brick', 'wrap'],
    inputs: {
      source: motif,
      count: value('vec2', [4, 4], {
        min: 1,
        max: 20,
        help: 'Tiles across and up one square or picture.',
      }),
      stagger: float(0, 0, 1, { help: 'Odd rows move by this share of a tile.' }),
      mirror: toggle(false, { help: 'Flips every other tile, so that their edges match.' }),
      shape: choice(['square', 'picture'], 'square', {
        help: 'What a tile holds: one square unit, or the whole picture.',
      }),
    },
    outputs: { index },
    seamless: multiplied,
    lookUp: (point, { count, stagger, mirror, shape }, g) => {
      const extent = `vec2(${g.size}.x / ${g.size}.y, 1.0)`;
      const [per, times] = shape === 'picture' ? [` / ${extent}`, ` * ${extent}`] : ['', ''];
      g.code(`
        vec2 $tiles = (${point}${per} + 0.5) * ${count};
        $tiles.x += ${stagger} * mod(floor($tiles.y), 2.0);
        vec2 $index = floor($tiles);`);
      return `($tiles - $index - 0.5)${mirror ? ' * (1.0 - 2.0 * mod($index, 2.0))' : ''}${times}`;
    },
  }),
  defineWarp({
    id: 'hex-tile',
    title: 'Hexagonal Tile',
    help: 'Repeats the middle of its source in a honeycomb.',
    keywords: ['hex grid', 'honeycomb', 'repeat', 'hexagon cells'],
    inputs: { source: motif, count: float(4, 1, 20, { help: 'Tiles across one unit.' }) },
    outputs: { index },
    seamless: multiplied,
    lookUp: (point, { count }, g) => {
      g.code(`
        vec4 $cell = hexagonCell(${point} * ${count});
        vec2 $index = $cell.zw;`);
      return '$cell.xy';
    },
  }),
  defineWarp({
    id: 'mirror',
    title: 'Mirror',
    help: 'Reflects one half of its source onto the other. At an angle of 0, the right half is kept.',
    keywords: ['symmetry', 'reflect', 'fold', 'rorschach'],
    inputs: { source: shards, angle: angle(), center },
    seamless: unmoved,
    lookUp: (point, { angle, center }, g) => {
      g.code(`vec2 $kept = heading(radians(${angle}));`);
      return `${point} - 2.0 * min(dot(${point} - ${center}, $kept), 0.0) * $kept`;
    },
  }),
  defineWarp({
    id: 'kaleidoscope',
    title: 'Kaleidoscope',
    help: 'Repeats one wedge of its source around a centre.',
    keywords: ['radial repeat', 'polar array', 'mandala', 'symmetry', 'rosette', 'snowflake'],
    inputs: {
      source: shards,
      count: float(6, 1, 24, { step: 1 }),
      angle: float(90, -180, 180, { help: 'Where the wedge is, in degrees from the right.' }),
      mirror: toggle(true, { help: 'Folds each wedge in half, so that their edges match.' }),
      center,
    },
    seamless: unmoved,
    lookUp: (point, { count, angle, mirror, center }, g) => {
      g.code(`
        mat2 $turn = rotation2d(radians(${angle}));
        vec2 $wedge = foldAround((${point} - ${center}) * $turn, max(${count}, 1.0));`);
      return `${center} + $turn * ${mirror ? 'vec2($wedge.x, abs($wedge.y))' : '$wedge'}`;
    },
  }),
];
