import { describe, expect, test } from 'vitest';
import {
  evaluate,
  expectClose,
  from,
  graph,
  mean,
  node,
  renderBytes,
  renderValues,
} from '../../support/gpu.ts';

const show = (type, inputs, output, options) =>
  renderValues(graph({ it: node(type, inputs) }, `it.${output}`), options);
const spread = (values) => Math.sqrt(mean(values.map((value) => value ** 2)) - mean(values) ** 2);

/** Mean power of the waves of 1 to 4 cycles across a square picture, where white noise has 1. */
function lowFrequencyPower(values, side) {
  const [average, variance, powers] = [mean(values), spread(values) ** 2, []];
  for (let u = -4; u <= 4; u++) {
    for (let v = 0; v <= 4; v++) {
      if (Math.hypot(u, v) > 4 || (u <= 0 && v === 0)) continue;
      const part = (wave) =>
        values.reduce(
          (sum, value, i) =>
            sum +
            (value - average) *
              wave((2 * Math.PI * (u * (i % side) + v * Math.floor(i / side))) / side),
          0,
        );
      powers.push((part(Math.cos) ** 2 + part(Math.sin) ** 2) / values.length / variance);
    }
  }
  return mean(powers);
}

describe("'blue-noise'", () => {
  test('holds each of 1024 thresholds once, and tiles', async () => {
    const noise = await show('blue-noise', {}, 'out', { width: 64, height: 32 });
    const tile = noise.channel().filter((_, i) => i % 64 < 32);
    expectClose(
      tile.toSorted((a, b) => a - b),
      Array.from({ length: 1024 }, (_, rank) => (rank + 0.5) / 1024),
      1e-5,
    );
    expect(noise.channel().filter((_, i) => i % 64 >= 32)).toEqual(tile);
  });

  test('has little energy at low frequencies, at every level', async () => {
    const values = (await show('blue-noise', {}, 'out', { width: 32 })).channel();
    expect(lowFrequencyPower(values, 32)).toBeLessThan(0.02);
    for (const level of [0.1, 0.5, 0.9])
      expect(
        lowFrequencyPower(
          values.map((value) => Number(value < level)),
          32,
        ),
      ).toBeLessThan(0.15);
  });
});

describe("'halftone'", () => {
  test.each([
    [{}, 0.001],
    [{ roughness: 0.5 }, 0.005],
    [{ pattern: 'ordered' }, 0.003],
    [{ pattern: 'white-noise' }, 0.01],
  ])('inks 60.9%% of a flat luma of 0.5 with %o', async (inputs, tolerance) => {
    expectClose(
      mean((await show('halftone', { source: 0.5, ...inputs }, 'mask', { width: 128 })).channel()),
      1 - (0.5 / 0.8) ** 2,
      tolerance,
    );
  });

  test('leaves white bare, and covers black', async () => {
    const colorsOf = async (source) =>
      new Set(
        (await renderBytes(graph({ it: node('halftone', { source }) }), { width: 32 })).channel(),
      );
    expect([await colorsOf(0.8), await colorsOf(0)]).toEqual([new Set([255]), new Set([0x42])]);
  });

  test('is the same picture at twice the pixel ratio', async () => {
    const [plain, sharp] = [
      await show('halftone', { source: 0.5 }, 'mask', { width: 16 }),
      await show('halftone', { source: 0.5 }, 'mask', { width: 32, pixelRatio: 2 }),
    ];
    expect(sharp.channel().filter((_, i) => i % 2 === 0 && i % 64 < 32)).toEqual(plain.channel());
  });
});

describe("'poisson-blur'", () => {
  test('tames and lifts a flat picture', async () => {
    const tint = [200, 219, 224].map((byte) => ((byte / 255 + 0.055) / 1.055) ** 2.4);
    expectClose(
      await evaluate('poisson-blur', { source: 1 }),
      tint.map((t) => 0.45 * (1 + 0.89 * (t - 1)) + 0.55 * 1.25 * t),
    );
    expectClose(
      await evaluate('poisson-blur', { source: 0.25 }),
      tint.map((t) => 0.45 * 0.25 + 0.55 * 1.25 * t),
    );
  });

  test('spreads an edge by 78% of its radius, and keeps the mean', async () => {
    const doc = graph({
      coords: node('uv'),
      parts: node('split', { value: from('coords') }),
      edge: node('step', { value: from('parts.x') }),
      soft: node('poisson-blur', { source: from('edge'), radius: 40, tame: 0, lift: 0 }),
    });
    const values = (await renderValues(doc, { width: 100, height: 40 })).channel();
    const column = (x) => mean(values.filter((_, i) => i % 100 === x));
    expect([column(17), column(22) > 0]).toEqual([0, true]);
    expectClose([column(49), mean(values)], [0.5, 0.5], 0.03);
  });
});

describe("'organic-border'", () => {
  const size = { width: 200, height: 140 };

  test('is a rounded rectangle with a radius for each corner', async () => {
    const distance = await show(
      'organic-border',
      { wobble: 0, margin: 10, radii: [10, 20, 30, 40] },
      'distance',
      size,
    );
    expectClose(distance.at(0, 70), -9.5);
    const corners = [
      distance.at(10, 129),
      distance.at(189, 129),
      distance.at(189, 10),
      distance.at(10, 10),
    ].map(([value]) => value);
    expectClose(
      corners,
      [10, 20, 30, 40].map((radius) => radius - Math.SQRT2 * (radius - 0.5)),
    );
  });

  test('wanders with no step where the angle wraps, and loses its dots before its wash', async () => {
    const [dots, wash, distance] = [
      await show('organic-border', {}, 'dots', size),
      await show('organic-border', {}, 'wash', size),
      await show('organic-border', {}, 'distance', size),
    ];
    const leftEdge = (picture) => Array.from({ length: 40 }, (_, i) => picture.at(20, 50 + i)[0]);
    const largestStep = (values) =>
      Math.max(...values.slice(1).map((value, i) => Math.abs(value - values[i])));
    expect(spread(leftEdge(distance))).toBeGreaterThan(0.05);
    expect(largestStep(leftEdge(distance))).toBeLessThan(0.2);
    expect(largestStep(leftEdge(wash))).toBeLessThan(0.03);
    expect(dots.data.every((value, i) => value <= wash.data[i])).toBe(true);
    expect([wash.at(0, 70)[0], dots.at(100, 70)[0]]).toEqual([0, 1]);
  });
});

describe("'sparkles'", () => {
  const everywhere = { fullBelow: 1, noneAbove: 2 };
  const take = { width: 160, time: 1 };

  test('live only on bright parts of the lower picture, and only where there is room', async () => {
    const stars = await show('sparkles', { density: 1 }, 'glow', take);
    expect(Math.max(...stars.channel())).toBeGreaterThan(0.3);
    expect(Math.max(...stars.channel().slice(0, 160 * 40))).toBe(0);
    for (const inputs of [{ source: '#b0b0b0' }, { room: 0 }]) {
      expect(
        Math.max(...(await show('sparkles', { density: 1, ...inputs }, 'glow', take)).channel()),
      ).toBe(0);
    }
  });

  test("are never clipped at a cell's edge", async () => {
    const glow = await show(
      'sparkles',
      { ...everywhere, density: 1, cellSize: 40, species: 'circle', shortestCycle: 2 },
      'glow',
      take,
    );
    const steps = [];
    for (let edge = 40; edge < 160; edge += 40) {
      for (let along = 0; along < 160; along++)
        steps.push(
          glow.at(edge, along)[0] - glow.at(edge - 1, along)[0],
          glow.at(along, edge)[0] - glow.at(along, edge - 1)[0],
        );
    }
    // The glow falls by at most 1.8 over a radius, and radii here are 29 pixels or more when grown.
    expect(Math.max(...steps.map(Math.abs))).toBeLessThan(0.08);
  });

  test('twinkle, and come round again after a cycle', async () => {
    const at = async (time) =>
      (
        await show('sparkles', { ...everywhere, shortestCycle: 2, longestCycle: 2 }, 'core', {
          width: 100,
          time,
        })
      ).channel();
    const [now, soon, later] = [await at(1), await at(2), await at(3)];
    expect(Math.max(...now.map((value, i) => Math.abs(value - soon[i])))).toBeGreaterThan(0.5);
    expectClose(later, now, 0.01);
  });

  test('come in five species that differ', async () => {
    const pictures = [];
    for (const species of ['base', 'spiky', 'speckle', 'glint', 'circle'])
      pictures.push(
        (await show('sparkles', { ...everywhere, species }, 'masks', { width: 80, time: 1 })).data,
      );
    for (const [i, one] of pictures.entries()) {
      for (const other of pictures.slice(0, i))
        expect(one.some((value, k) => Math.abs(value - other[k]) > 0.4)).toBe(true);
    }
  });
});

test("'paper' is near white, with a texture that its controls remove", async () => {
  const values = (await show('paper', {}, 'out', { width: 64 })).channel();
  expect(mean(values)).toBeGreaterThan(0.9);
  expect(spread(values)).toBeGreaterThan(0.02);
  expectClose(await evaluate('paper', { tooth: 0, fibers: 0, mottle: 0 }), [1, 1, 1, 1], 0);
});

test("'risograph-print' stipples its source inside a margin of paper", async () => {
  const print = await renderBytes(graph({ it: node('risograph-print', { source: '#206080' }) }), {
    width: 96,
  });
  const row = (y) => Array.from({ length: 24 }, (_, x) => print.at(36 + x, y)[0]);
  expectClose(mean(row(2)), 0xf2, 8);
  expect(mean(row(48))).toBeLessThan(100);
  expect(spread(row(48))).toBeGreaterThan(20);
});
