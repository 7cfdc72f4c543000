import { describe, expect, test } from 'vitest';
import {
  evaluate,
  expectClose,
  from,
  graph,
  largestDifference,
  mean,
  node,
  renderBytes,
  renderValues,
} from '../../support/gpu.ts';

const SIDE = 33;
const MIDDLE = 16;

/** A picture whose pixel at (x, y) from the middle has the value `paint(x, y)`. */
function bitmap(paint) {
  const line = Array.from({ length: SIDE }, (_, i) => i - MIDDLE);
  const matrix = line.map((y) => line.map((x) => Number(paint(x, -y))));
  return node('threshold-matrix', { matrix, size: 1 });
}

const DOT = bitmap((x, y) => x === 0 && y === 0);
const SQUARE = bitmap((x, y) => x >= 0 && x < 6 && y >= -2 && y < 4);
const EDGE = bitmap((x) => x >= 0);

/** Filters a bitmap. `colors` are those of its 0 and 1; `at` counts from the middle. */
async function filtered(type, inputs, picture, { colors, output = 'out', pixelRatio = 1 } = {}) {
  const [a, b] = colors ?? [0, 1];
  const nodes = {
    picture,
    painted: node('mix', { a, b, amount: from('picture.threshold') }),
    subject: node(type, { source: from('painted'), ...inputs }),
  };
  const options = { width: SIDE * pixelRatio, pixelRatio, compile: { live: true } };
  const result = await renderValues(graph(nodes, `subject.${output}`), options);
  return { ...result, device: result.at, at: (x, y = 0) => result.at(MIDDLE + x, MIDDLE + y) };
}

const range = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);
const sum = (values) => values.reduce((total, value) => total + value, 0);

/** The mean of `weigh(x, y)` over a picture's light. */
function moment({ at }, weigh, channel = 0) {
  const places = range(-MIDDLE, MIDDLE).flatMap((x) => range(-MIDDLE, MIDDLE).map((y) => [x, y]));
  const total = (f) => sum(places.map(([x, y]) => at(x, y)[channel] * f(x, y)));
  return total(weigh) / total(() => 1);
}

describe.each([
  ['gaussian-blur', { radius: 2.5 }],
  ['gaussian-pass', { radius: 2.5, axis: 'y' }],
  ['kawase-blur', { kernels: [0, 1, 2] }],
  ['kawase-round', { kernel: 2 }],
  ['directional-blur', { length: 9, angle: 30 }],
  ['radial-blur', { zoom: 0, spin: 60 }],
  ['lens-blur', { radius: 5 }],
  ['dispersion', { radial: 0, shift: [3, 0] }],
])('%s', (type, inputs) => {
  test('spreads light and keeps its mean, at any pixel ratio', async () => {
    const once = await filtered(type, inputs, SQUARE);
    const twice = await filtered(type, inputs, SQUARE, { pixelRatio: 2 });
    for (const { channel } of [once, twice]) expectClose(mean(channel()) * SIDE ** 2, 36, 0.4);
    expect(once.channel().filter((value) => value > 0.02).length).toBeGreaterThan(45);

    const errors = range(0, SIDE - 1).flatMap((x) =>
      range(0, SIDE - 1).map((y) => {
        const four = [0, 1, 2, 3].map((i) => twice.device(2 * x + (i % 2), 2 * y + (i >> 1))[0]);
        return Math.abs(mean(four) - once.device(x, y)[0]);
      }),
    );
    expect(Math.max(...errors)).toBeLessThan(0.1);
  });

  test('gives no dark fringe at a transparent edge', async () => {
    const { channel } = await filtered(type, inputs, SQUARE, { colors: ['#00000000', '#ffffff'] });
    const [red, green, blue, alpha] = [0, 1, 2, 3].map(channel);
    const rim = range(0, SIDE ** 2 - 1).filter((i) => alpha[i] > 0.02 && alpha[i] < 0.98);
    expect(rim.length).toBeGreaterThan(5);
    for (const i of rim) expectClose(Math.max(red[i], green[i], blue[i]), 1, 0.005);
  });
});

test('a Gaussian blur of a dot is the bell curve', async () => {
  const { at } = await filtered('gaussian-blur', { radius: 2 }, DOT);
  for (const [x, y] of [
    [0, 0],
    [1, 0],
    [2, 1],
    [-3, 2],
    [0, -5],
  ])
    expectClose(at(x, y), Math.exp(-(x * x + y * y) / 8) / (8 * Math.PI), 2e-4);
});

test('a Gaussian blur is as wide at half scale, and nothing at radius 0', async () => {
  const full = await filtered('gaussian-blur', { radius: 4 }, SQUARE);
  const half = await filtered('gaussian-blur', { radius: 4, scale: 0.5 }, SQUARE);
  expect(largestDifference(full, half)).toBeLessThan(0.03);
  const { at } = await filtered('gaussian-blur', { radius: 0 }, DOT);
  expectClose([at(0)[0], at(1)[0]], [1, 0], 1e-4);
});

test('a Kawase round takes four diagonal squares, and the variances of rounds add up', async () => {
  const { at } = await filtered('kawase-round', { kernel: 2 }, DOT);
  expectClose(
    [at(2, 2), at(3, -2), at(-3, 3), at(0, 0), at(2, 0)].map(([x]) => x),
    [1 / 16, 1 / 16, 1 / 16, 0, 0],
  );
  const kernels = [0, 1, 3];
  const variance = sum(kernels.map((k) => (k ** 2 + (k + 1) ** 2) / 2));
  expectClose(
    moment(await filtered('kawase-blur', { kernels }, DOT), (x) => x * x),
    variance,
    0.05,
  );
});

test('a cache changes nothing at full size, and holds fewer pixels when scaled', async () => {
  const { at } = await filtered('cache', {}, DOT, { colors: [-1, 4] });
  expectClose([at(0)[0], at(1)[0]], [4, -1], 1e-4);
  // One texel holds the source at the middle of the picture.
  const tiny = await filtered('cache', { scale: 0.01 }, DOT);
  expect(new Set(tiny.channel())).toEqual(new Set([1]));
});

test('a directional blur draws a dot out to a line at its angle', async () => {
  const { at } = await filtered('directional-blur', { length: 5, angle: 90 }, DOT);
  expectClose(
    range(-3, 3).map((y) => at(0, y)[0]),
    [0, 0.2, 0.2, 0.2, 0.2, 0.2, 0],
    0.005,
  );
  const slanted = await filtered('directional-blur', { length: 12, angle: 45 }, DOT);
  expectClose(
    moment(slanted, (x, y) => x * y),
    12 ** 2 / 24,
    0.2,
  );
});

test('a radial blur zooms along the spoke and spins along the circle', async () => {
  const spot = bitmap((x, y) => x === 10 && y === 0);
  const zoomed = await filtered('radial-blur', { zoom: 0.6 }, spot);
  expect(moment(zoomed, (x) => (x - 10) ** 2)).toBeGreaterThan(2);
  expect(moment(zoomed, (x, y) => y * y)).toBeLessThan(0.3);
  const spun = await filtered('radial-blur', { zoom: 0, spin: 90 }, spot);
  expectClose(moment(spun, Math.hypot), 10, 0.1);
  expectClose(
    moment(spun, (x, y) => Math.atan2(y, x) ** 2),
    (Math.PI / 2) ** 2 / 12,
    0.01,
  );
});

test('a lens blur makes a flat disc of a dot', async () => {
  const { at } = await filtered('lens-blur', { radius: 6, taps: 512 }, DOT);
  for (const [x, y] of [
    [0, 0],
    [3, 0],
    [-3, 3],
  ])
    expectClose(at(x, y)[0] * Math.PI * 36, 1, 0.15);
  expect([at(8)[0], at(6, 6)[0]]).toEqual([0, 0]);
});

test('dilating and eroding move an edge by the radius, and round a corner', async () => {
  const grown = await filtered('dilate', { radius: 4 }, SQUARE);
  expectClose(
    [grown.at(-4), grown.at(-5), grown.at(-4, -6)].map(([x]) => x),
    [1, 0, 0],
    0.01,
  );
  const shrunk = await filtered('dilate', { radius: -3 }, EDGE);
  expectClose([shrunk.at(2)[0], shrunk.at(3)[0]], [0, 1], 0.01);
});

test('dispersion moves red one way and blue the other', async () => {
  const centres = (picture) => [0, 1, 2].map((channel) => moment(picture, (x) => x, channel));
  expectClose(
    centres(await filtered('dispersion', { radial: 0, shift: [3, 0] }, DOT)),
    [3, 0, -3],
    0.02,
  );
  const [red, green, blue] = centres(
    await filtered(
      'dispersion',
      { radial: 3 },
      bitmap((x, y) => x === 8 && y === 8),
    ),
  );
  expectClose([red, green, blue], [8 + 1.03, 8, 8 - 1.03], 0.4);
});

test('a bright pass keeps what is above its threshold, and added light adds', async () => {
  const kept = async (source) =>
    (await evaluate('bright-pass', { source, threshold: 1, softness: 0.5 }))[3];
  expectClose([await kept(0.4), await kept([0, 1, 0]), await kept(2)], [0, 0.5, 1]);
  const light = [1, 0.5, 0, 0.25];
  expectClose(await evaluate('add-light', { source: 0.5, light, strength: 2 }), [1, 0.75, 0.5, 1]);
  expectClose(await evaluate('add-light', { source: '#00000000', light }), light);
});

test('bloom adds its strength times the bright light as a halo, and leaves a dim picture alone', async () => {
  const inputs = { threshold: 1, softness: 0.1, strength: 0.5, radius: 1.5, levels: 2 };
  const glowing = await filtered('bloom', inputs, SQUARE, { colors: [0, 4] });
  expectClose(sum(glowing.channel()) / (36 * 4), 1.5, 0.04);
  const halo = [-1, -3, -6].map((x) => glowing.at(x)[0]);
  expect(halo[0] > halo[1] && halo[1] > halo[2] && halo[2] > 0).toBe(true);
  const dim = await filtered('bloom', inputs, SQUARE, { colors: [0, 0.5] });
  expectClose(sum(dim.channel()), 18, 0.01);
});

test('sharpening overshoots on both sides of an edge, and leaves flat areas', async () => {
  const { at } = await filtered('sharpen', { amount: 1, radius: 1 }, EDGE, { colors: [0.2, 0.4] });
  // Beside the edge, a Gaussian of radius 1 takes 30.05% from the other side.
  const srgb = (light) => 1.055 * light ** (1 / 2.4) - 0.055;
  expectClose(srgb(at(0)[0]), 2 * srgb(0.4) - srgb(0.4 - 0.2 * 0.3005), 0.002);
  expectClose(srgb(at(-1)[0]), 2 * srgb(0.2) - srgb(0.2 + 0.2 * 0.3005), 0.002);
  expectClose([at(-8)[0], at(8)[0]], [0.2, 0.4]);
});

test('edges are 1 beside a step from black to white, and point to the white', async () => {
  const { at } = await filtered('edges', { gain: 1 }, EDGE, { output: 'strength' });
  expectClose(
    range(-2, 1).map((x) => at(x)[0]),
    [0, 1, 1, 0],
    0.01,
  );
  const floor = await filtered(
    'edges',
    { gain: 1 },
    bitmap((x, y) => y < 0),
    { output: 'gradient' },
  );
  expectClose(floor.at(0, 0), [0, -1], 0.01);
});

test('Kuwahara flattens a fine texture and keeps an edge', async () => {
  const rough = bitmap((x, y) => (x >= 0 ? 0.8 : 0.2) + ((x + y) % 2 ? 0.03 : -0.03));
  const { at } = await filtered('kuwahara', { radius: 5 }, rough);
  expectClose(
    range(-3, 2).map((x) => at(x)[0]),
    [0.2, 0.2, 0.2, 0.8, 0.8, 0.8],
    0.01,
  );
});

test('a vignette leaves the centre, and covers the corners by its amount', async () => {
  const doc = graph({ subject: node('vignette', { source: 1, amount: 0.6, start: 0, end: 0.8 }) });
  const { at } = await renderValues(doc, { width: 15, height: 5 });
  // The fourth column from the centre and the next row up are two fifths of the way to a corner.
  expectClose(
    [at(7, 2), at(10, 3), at(0, 0), at(14, 4)].map(([x]) => x),
    [1, 0.7, 0.4, 0.4],
  );
});

test('grain has the stated strength about the same mean, and changes at its rate', async () => {
  const grainy = (source, time) =>
    renderBytes(graph({ subject: node('grain', { source, amount: 0.05, rate: 10 }) }), {
      width: 64,
      time,
      compile: { live: true },
    });
  const first = await grainy('#808080', 0.01);
  expectClose(mean(first.channel()), 128, 1);
  expectClose(Math.sqrt(mean(first.channel().map((value) => (value - 128) ** 2))), 0.05 * 255, 1);
  expect(largestDifference(first, await grainy('#808080', 0.09))).toBe(0);
  expect(largestDifference(first, await grainy('#808080', 0.11))).toBeGreaterThan(20);
  expect(Math.max(...(await grainy('#000000', 0)).channel())).toBe(0);
});

test('a CRT has scanlines and stripes that keep the mean, and black corners when it bulges', async () => {
  const tube = (inputs) =>
    renderValues(graph({ subject: node('crt', { source: 0.3, pitch: 3, ...inputs }) }), {
      width: 24,
    });
  const { at, channel } = await tube({ curvature: 0, scanlines: 0.5, phosphors: 0.4 });
  for (const index of [0, 1, 2]) expectClose(mean(channel(index)), 0.3);
  expectClose(
    at(3, 4),
    [1.4, 0.8, 0.8].map((stripe) => 0.3 * 1.5 * stripe),
  );
  expectClose(
    at(5, 3),
    [0.8, 0.8, 1.4].map((stripe) => 0.3 * 0.75 * stripe),
  );
  expectClose((await tube({ curvature: 0.3 })).at(0, 0), [0, 0, 0, 1]);
});
