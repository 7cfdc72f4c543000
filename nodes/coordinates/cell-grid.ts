import { choice, defineNode, field, float, reads } from '../../src/definition/index.ts';
import { blockDetail } from '../media/_shrinking.ts';
import { evenSide } from '../print/_cells.ts';

export default defineNode({
  id: 'cell-grid',
  title: 'Cell Grid',
  help: 'Cuts the picture into cells. Read the source once in each, then draw a shape in it with the cell’s own coordinates.',
  keywords: ['cells', 'tiles', 'mosaic', 'snap', 'stagger', 'halftone', 'led', 'pixel grid'],
  inputs: {
    source: field('T', { node: 'value-noise' }),
    size: float(16, 2, 128, { step: 1, help: 'The height of a cell, in pixels.' }),
    aspect: float(1, 0.25, 4, { help: 'The width of a cell over its height.' }),
    stagger: float(0, 0, 1, {
      help: 'Odd columns drop, or odd rows move left, by this share of a cell.',
    }),
    staggered: choice(['columns', 'rows'], 'columns'),
    uv: reads('uv', { advanced: true }),
  },
  outputs: {
    out: { type: 'T', help: 'The source at the centre of the cell.' },
    point: {
      type: 'vec2',
      help: 'Within the cell, centred and one unit high. Wire it to a shape.',
    },
    local: { type: 'vec2', label: 'Local UV', help: 'Within the cell, from (0, 0) to (1, 1).' },
    center: { type: 'vec2', label: 'Centre', help: 'The uv of the centre of the cell.' },
    corner: { type: 'vec2', help: 'The uv of the bottom left of the cell.' },
    index: { type: 'vec2', help: 'Column and row, from 0 at the bottom left.' },
    random: { type: 'float', help: 'From 0 to 1, and different in each cell.' },
  },
  cost: 3,
  glsl: ({ source, size, aspect, stagger, staggered, uv }, g) => {
    // Cells below one device pixel cannot be seen, and keep their size.
    const ratio = `${size} * uPixelRatio < 1.0 ? 1.0 : uPixelRatio`;
    const height = evenSide(g, `max(${size}, 1e-3)`, 1, ratio);
    const width = evenSide(g, `max(${size} * ${aspect}, 1e-3)`, 1, ratio);
    const share = (side: string): string =>
      stagger === '0.0'
        ? stagger
        : `sign(${stagger}) * ${evenSide(g, `abs(${stagger}) * ${side}`, 0, ratio)} / ${side}`;
    const shift =
      staggered === 'columns'
        ? `vec2(0.0, ${share('$sides.y')} * mod(floor($cells.x), 2.0))`
        : `vec2(${share('$sides.x')} * mod(floor($cells.y), 2.0), 0.0)`;
    g.code(`
      vec2 $sides = ${aspect === '1.0' ? `vec2(${height})` : `vec2(${width}, ${height})`};
      vec2 $cellSize = $sides / ${g.size};
      vec2 $cells = ${uv} / $cellSize;
      vec2 $shift = ${shift};
      vec2 $index = floor($cells + $shift);
      vec2 $local = $cells + $shift - $index;
      vec2 $center = ($index + 0.5 - $shift) * $cellSize;`);
    return {
      out: () => source.at({ uv: '$center', detail: blockDetail(g) }),
      point: `($local - 0.5) * vec2(${aspect}, 1.0)`,
      local: '$local',
      center: '$center',
      corner: '($index - $shift) * $cellSize',
      index: '$index',
      random: 'cellRandom($index, 0.0)',
    };
  },
});
