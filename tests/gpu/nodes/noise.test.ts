import { describe, expect, test } from 'vitest';
import {
  eachPixel,
  expectField,
  fieldOf,
  largestStep,
  SLICE,
  turned,
} from '../../support/fields.ts';
import { evaluate, expectClose, from, largestDifference, mean, node } from '../../support/gpu.ts';

const deviation = (values, middle = mean(values)) =>
  Math.sqrt(mean(values.map((value) => (value - middle) ** 2)));

function correlation(a, b) {
  const [meanA, meanB] = [mean(a), mean(b)];
  return (
    mean(a.map((value, i) => (value - meanA) * (b[i] - meanB))) / (deviation(a) * deviation(b))
  );
}

/** A 3D noise is cut at a slant, so that all three axes are tried. */
const noiseOf = (type, inputs, options) =>
  fieldOf(type, type.endsWith('3d') ? { position: from('space'), ...inputs } : inputs, {
    nodes: SLICE.nodes,
    ...options,
  });

describe.each([
  'value-noise',
  'value-noise-3d',
  'perlin-noise',
  'perlin-noise-3d',
  'simplex-noise',
  'simplex-noise-3d',
])('%s', (type) => {
  test('fills 0 to 1 about a mean of 0.5, and each seed is unrelated', async () => {
    const [values, others] = [
      (await noiseOf(type, { scale: 47.3 }, { width: 128 })).channel(),
      (await noiseOf(type, { scale: 47.3, seed: 1 }, { width: 128 })).channel(),
    ];
    const [least, most] = [Math.min(...values), Math.max(...values)];
    expectClose([least, most], [0.075, 0.925], 0.075);
    expectClose(mean(values), 0.5, 0.02);
    expect(Math.abs(correlation(values, others))).toBeLessThan(0.06);
  });

  test('has no steps: twice the pixels halve the change between them', async () => {
    const coarse = largestStep(await noiseOf(type, { scale: 3 }, { width: 96 }));
    expectClose(largestStep(await noiseOf(type, { scale: 3 }, { width: 192 })) / coarse, 0.5, 0.03);
  });
});

test('value noise blends its lattice by 3t² − 2t³', async () => {
  const at = async (x) => (await evaluate('value-noise', { point: [x, -3], scale: 1 }))[0];
  const [left, right] = [await at(4), await at(5)];
  expectClose(await at(4.25), left + 0.15625 * (right - left), 1e-5);
});

test('Perlin noise is 0.5 on its lattice', async () => {
  expectField(await noiseOf('perlin-noise', { scale: 18 }, { width: 9 }), () => 0.5);
  expectField(
    await fieldOf('perlin-noise-3d', { scale: 18, evolution: 3 }, { width: 9 }),
    () => 0.5,
  );
});

describe('fractals', () => {
  const FOLDS = {
    fbm: (n) => n,
    'ridged-noise': (n) => 4 * Math.min(n, 1 - n) ** 2,
    turbulence: (n) => 2 * Math.abs(n - 0.5),
  };

  test.each(['fbm', 'ridged-noise', 'turbulence'])(
    '%s sums turned, drifting octaves of any field',
    async (type) => {
      const nodes = { ramp: node('dot-product', { a: from('point'), b: [0.1, 0] }) };
      const inputs = { noise: from('ramp'), scale: 2, octaves: 3, turn: 30 };
      expectField(await fieldOf(type, inputs, { nodes, time: 2 }), (x, y) => {
        let [place, sum] = [[2 * x, 2 * y], 0];
        for (const octave of [0, 1, 2]) {
          place = place.map((part) => part + 0.06 * (10 - octave) * 2);
          sum += 0.5 ** octave * FOLDS[type](0.1 * place[0]);
          place = turned(place, 30).map((part) => 1.75 * part);
        }
        return sum / 1.75;
      });
    },
  );

  test.each(['fbm-3d', 'ridged-noise-3d', 'turbulence-3d'])(
    '%s sums octaves of a field in space',
    async (type) => {
      const nodes = { ramp: node('dot-product', { a: from('position'), b: [0, 0, 1] }) };
      const inputs = {
        noise: from('ramp'),
        position: [5, 6, 0.2],
        scale: 1,
        octaves: 2,
        lacunarity: 3,
        gain: 0.25,
        turn: 0,
      };
      const fold = FOLDS[type.replace('-3d', '')];
      expectField(
        await fieldOf(type, inputs, { nodes }),
        () => (fold(0.2) + 0.25 * fold(0.6)) / 1.25,
      );
    },
  );
});

test.each([
  ['tiling-noise', { scale: 3.2, octaves: 2 }, 'out'],
  ['tiling-noise', { scale: 3, octaves: 2, basis: 'value' }, 'out'],
  ['voronoi', { scale: 3.2, tiling: true }, 'distance'],
  ['voronoi', { scale: 3, tiling: true, phase: 0.3 }, 'edge'],
  ['seamless', { source: from('noise') }, 'out'],
])('%s %j repeats every unit, without a seam', async (type, inputs, output) => {
  const nodes = {
    noise: node('perlin-noise', { scale: 3.3 }),
    wide: node('multiply', { a: from('point'), b: 2 }),
  };
  const fourTiles = (width) =>
    fieldOf(type, { ...inputs, point: from('wide') }, { nodes, output, width });
  const picture = await fourTiles(128);
  expect(deviation(picture.channel())).toBeGreaterThan(0.05);
  for (let i = 0; i < 64; i++) {
    expectClose(picture.at(i + 64, 63 - i), picture.at(i, 63 - i));
    expectClose(picture.at(i, i + 64), picture.at(i, i));
  }
  // A seam would be as high at any size.
  expectClose(largestStep(await fourTiles(256)) / largestStep(picture), 0.5, 0.05);
});

describe('voronoi', () => {
  test('agrees with a search of all its sites', async () => {
    const draw = (output, inputs) =>
      fieldOf(
        'voronoi',
        { scale: 5, phase: 0.2, ...inputs },
        { output, width: 40, nodes: { wide: node('multiply', { a: from('point'), b: 2 }) } },
      );
    const found = new Map();
    eachPixel(await draw('center', { point: from('wide') }), ([x, y]) =>
      found.set(`${x} ${y}`, [5 * x, 5 * y]),
    );
    const byDistance = (x, y) =>
      [...found.values()]
        .map((site) => ({ site, reach: Math.hypot(site[0] - 5 * x, site[1] - 5 * y) }))
        .sort((a, b) => a.reach - b.reach);
    expectField(await draw('distance'), (x, y) => byDistance(x, y)[0].reach);
    expectField(await draw('edge'), (x, y) => {
      const [own, ...others] = byDistance(x, y);
      const apart = ({ site }) => Math.hypot(site[0] - own.site[0], site[1] - own.site[1]);
      return Math.min(
        ...others.map((other) => (other.reach ** 2 - own.reach ** 2) / (2 * apart(other))),
      );
    });
  });

  test.each([
    ['voronoi', 'euclidean', Math.hypot(0.3, 0.1)],
    ['voronoi', 'manhattan', 0.4],
    ['voronoi', 'chebyshev', 0.3],
    ['voronoi-3d', 'euclidean', Math.hypot(0.3, 0.1, 0.2)],
    ['voronoi-3d', 'manhattan', 0.6],
  ])('%s without jitter is a grid, by the %s metric', async (type, metric, expected) => {
    const place = type === 'voronoi' ? { point: [-1.2, 0.6] } : { position: [-1.2, 0.6, 4.3] };
    expectClose(
      await evaluate(type, { ...place, metric, scale: 1, jitter: 0 }, { output: 'distance' }),
      expected,
    );
  });

  test('in 3D, distance changes no faster than position', async () => {
    const picture = await fieldOf(
      'voronoi-3d',
      { scale: 6, evolution: 0.4 },
      { output: 'distance', width: 96 },
    );
    expectClose(largestStep(picture), 6 / 96, 1e-3);
  });
});

describe('white noise', () => {
  test.each([
    ['white-noise', {}],
    ['white-noise-3d', { scale: 64 }],
    ['random', { value: from('point') }],
  ])('%s is uniform, and unrelated to its neighbours and other seeds', async (type, inputs) => {
    const draw = async (seed) =>
      (await fieldOf(type, { ...inputs, seed }, { width: 64 })).channel();
    const values = await draw(0);
    expectClose([mean(values), deviation(values)], [0.5, Math.sqrt(1 / 12)], 0.015);
    for (const others of [values.slice(1), values.slice(64), await draw(1)])
      expect(Math.abs(correlation(values.slice(0, 4000), others.slice(0, 4000)))).toBeLessThan(
        0.05,
      );
  });

  test('specks keep their size at a higher pixel ratio', async () => {
    const doubled = await fieldOf('white-noise', {}, { pixelRatio: 2 });
    expect(largestDifference(doubled, await fieldOf('white-noise', { size: 2 }))).toBe(0);
  });
});

describe('curl', () => {
  test('of a bowl runs round it', async () => {
    const nodes = { bowl: node('dot-product', { a: from('point'), b: from('point') }) };
    expectField(
      await fieldOf('curl-noise', { noise: from('bowl'), scale: 1 }, { nodes }),
      (x, y) => [2 * y, -2 * x],
    );
  });

  test('in 3D has no divergence', async () => {
    const position = [0.13, 0.27, 0.41];
    const slopes = [];
    for (const axis of [0, 1, 2]) {
      const flow = async (shift) =>
        (
          await evaluate('curl-noise-3d', {
            scale: 1,
            position: position.with(axis, position[axis] + shift),
          })
        )[axis];
      slopes.push(((await flow(0.01)) - (await flow(-0.01))) / 0.02);
    }
    expect(Math.hypot(...slopes)).toBeGreaterThan(0.3);
    expectClose(mean(slopes), 0, 0.005);
  });
});
