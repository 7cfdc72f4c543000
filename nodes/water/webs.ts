import { defineNode, float, integer, value } from '../../src/definition/index.ts';
import { PLACE_AND_TIME } from './_water.ts';

export default [
  defineNode({
    id: 'water-lines',
    title: 'Water Lines',
    help: 'A seamless web of wavy lines, as on a cartoon sea. Add it to the colour of the water.',
    keywords: ['toon', 'foam', 'voronoi', 'pattern', 'tileable', 'pool'],
    inputs: {
      tiles: float(2, 0.05, 8, { help: 'Repeats in each unit.' }),
      cells: integer(5, 2, 32, { help: 'Across one tile.' }),
      width: float(0.09, 0, 0.4, { help: 'As a share of a cell.' }),
      strength: float(0.1, 0, 1),
      scroll: value('vec2', [0.01, 0.006], { min: -0.2, max: 0.2, help: 'Tiles a second.' }),
      ...PLACE_AND_TIME,
    },
    outputs: { out: { type: 'float' } },
    cost: 40,
    glsl: ({ tiles, cells, width, strength, scroll, point, speed, time }, g) => {
      const blur = g.hasDerivatives
        ? '0.6 * max(length(dFdx($place)), length(dFdy($place)))'
        : '0.01';
      g.code(`
        vec2 $place = (${point} * ${tiles} - ${scroll} * ${speed} * ${time}) * ${cells}.0;
        float $gap = waterWeb($place, ${cells}.0, 0.4 * ${speed} * ${time});
        float $blur = max(${blur}, 1e-4);
        // The share of the pixel that the line covers, so that far lines fade and do not flicker.
        float $cover = (min($gap + $blur, 0.5 * ${width}) - max($gap - $blur, -0.5 * ${width} - 0.2)) / (2.0 * $blur);`);
      return `${strength} * clamp($cover, 0.0, 1.0)`;
    },
  }),
  defineNode({
    id: 'caustics',
    title: 'Caustics',
    help: 'The net of light that ripples cast on the bed. It is extra light, from 0 upwards.',
    keywords: ['underwater', 'pool', 'light', 'seabed', 'pattern'],
    inputs: {
      scale: float(3, 0.1, 20, { help: 'Cells in each unit.' }),
      sharpness: float(14, 2, 40),
      strength: float(1, 0, 4),
      depth: float(0.5, -1, 5, {
        help: 'Of the water above. There are none on dry land, and they fade in the deep.',
      }),
      ...PLACE_AND_TIME,
    },
    outputs: { out: { type: 'float' } },
    cost: 80,
    glsl: ({ scale, sharpness, strength, depth, point, speed, time }, g) => {
      g.code(`
        vec2 $place = ${point} * ${scale};
        float $clock = ${speed} * ${time};
        vec2 $gaps = vec2(waterWeb($place + 0.1 * $clock, 64.0, $clock), waterWeb(1.37 * $place.yx + 9.5, 64.0, -0.8 * $clock));
        vec2 $nets = exp(-${sharpness} * max($gaps + 0.04, 0.0));
        float $focus = smoothstep(0.0, 0.2, ${depth}) * exp(-0.3 * max(${depth}, 0.0));`);
      return `${strength} * $focus * (0.6 * $nets.x + 0.3 * $nets.y + $nets.x * $nets.y)`;
    },
  }),
];
