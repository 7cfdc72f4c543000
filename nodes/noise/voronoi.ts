import { choice, defineNode, float, toggle } from '../../src/definition/index.ts';
import { FLAT, SOLID, solidPlace } from './_lattice.ts';

const METRICS = ['euclidean', 'manhattan', 'chebyshev'] as const;

const keywords = ['worley', 'cellular', 'cells', 'cracks', 'scales', 'stones', 'caustics'];

const layout = {
  jitter: float(1, 0, 1, { help: 'At 0 the cells are a regular grid.' }),
  metric: choice(METRICS, 'euclidean', {
    advanced: true,
    help: 'How distance is measured: in circles, diamonds or squares.',
  }),
};

const outputs = {
  distance: { type: 'float', help: 'To the nearest site, in cells.' },
  edge: { type: 'float', help: 'To the nearest border, in cells.' },
  second: { type: 'float', help: 'To the second nearest site, in cells.' },
  random: { type: 'float', help: 'From 0 to 1, and different in each cell.' },
  color: { type: 'color', label: 'Colour', help: 'A random colour for each cell.' },
} as const;

const MEASURES = {
  distance: '$cell.nearest',
  second: '$cell.second',
  random: '$cell.random.x',
  color: 'vec4($cell.random, 1.0)',
};

/** Borders are straight only in the Euclidean metric. In the others, this is a bound. */
const HALF_THE_GAP = '0.5 * ($cell.second - $cell.nearest)';

export default [
  defineNode({
    id: 'voronoi',
    title: 'Voronoi',
    help: 'Cells around scattered sites.',
    keywords: [...keywords, 'seamless', 'tileable'],
    inputs: {
      ...FLAT,
      phase: float(0, 0, 1, { help: 'Each site circles once from 0 to 1. Wire Time here.' }),
      ...layout,
      tiling: toggle(false, { help: 'Repeats every unit without a seam. The scale is rounded.' }),
    },
    outputs: {
      ...outputs,
      center: { type: 'vec2', label: 'Centre', help: 'The nearest site, as a point.' },
    },
    cost: 30,
    glsl: ({ point, scale, seed, phase, jitter, metric, tiling }, g) => {
      const findsSecond = g.wants('second') || (g.wants('edge') && metric !== 'euclidean');
      g.code(`
        float $density = ${tiling ? `max(floor(${scale} + 0.5), 1.0)` : scale};
        Scatter $scatter = Scatter(clamp(${jitter}, 0.0, 1.0), ${phase}, ${tiling ? '$density' : '0.0'}, ${seed});
        VoronoiCell $cell = voronoiCell(${point} * $density, $scatter, ${METRICS.indexOf(metric)}, ${findsSecond});`);
      return {
        ...MEASURES,
        edge:
          metric === 'euclidean'
            ? `voronoiEdge(${point} * $density, $cell.site.xy, $scatter)`
            : HALF_THE_GAP,
        center: '$cell.site.xy * safeDivide(1.0, $density)',
      };
    },
  }),
  defineNode({
    id: 'voronoi-3d',
    title: 'Voronoi 3D',
    help: 'Cells around sites scattered through space.',
    keywords: [...keywords, 'solid', 'volume', 'foam'],
    inputs: { ...SOLID, ...layout },
    outputs: {
      ...outputs,
      edge: { type: 'float', help: '0 on a border, and rising away from it.' },
    },
    cost: 80,
    glsl: (inputs, g) => {
      const { jitter, metric } = inputs;
      const findsSecond = g.wants('second') || g.wants('edge');
      g.code(
        `VoronoiCell $cell = voronoiCell3d(${solidPlace(inputs)}, clamp(${jitter}, 0.0, 1.0), ${METRICS.indexOf(metric)}, ${findsSecond});`,
      );
      return { ...MEASURES, edge: HALF_THE_GAP };
    },
  }),
];
