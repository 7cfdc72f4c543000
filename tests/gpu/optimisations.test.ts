import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { templates } from '../../src/library/templates.ts';
import { renderFrames } from '../../src/runtime/capture.ts';
import { Player } from '../../src/runtime/player.ts';
import {
  expectClose,
  from,
  graph,
  largestDifference,
  mean,
  node,
  planOf,
  renderBytes,
  renderer,
  renderValues,
} from '../support/gpu.ts';

describe('still work', () => {
  const doc = graph(
    {
      grain: node('paper', { tooth: { parameter: 'tooth' } }),
      dots: node('blue-noise'),
      soft: node('kawase-blur', { source: from('dots'), kernels: [0, 1] }),
      clock: node('time'),
      moving: node('multiply', { a: from('soft'), b: from('clock') }),
      blurred: node('kawase-blur', { source: from('moving'), kernels: [0, 1, 0] }),
      all: node('multiply', { a: from('blurred'), b: from('grain') }),
    },
    'all',
    { parameters: { tooth: { type: 'float', value: 0.5 } } },
  );
  const take = { width: 37, height: 23, time: 1 };

  test('is drawn once, and again when a parameter or the size changes', async () => {
    const player = new Player(renderer);
    const draws = vi.spyOn(renderer, 'render');
    onTestFinished(() => {
      player.dispose();
      draws.mockRestore();
    });
    await player.load(planOf(doc));
    const frame = async (changes = {}) => {
      draws.mockClear();
      const pixels = await renderFrames(player, { ...take, ...changes });
      return { pixels, passes: draws.mock.calls.length };
    };
    const [first, second] = [await frame(), await frame()];
    expect([first.passes, second.passes]).toEqual([8, 4]);
    expect(second.pixels).toEqual(first.pixels);
    player.setParameter('tooth', 2);
    expect([
      (await frame()).passes,
      (await frame()).passes,
      (await frame({ width: 20 })).passes,
    ]).toEqual([8, 4, 8]);
  });

  test.each([
    ['a small graph', doc],
    ['risograph-ocean', templates.get('risograph-ocean')],
  ])('changes no pixel of %s', async (_, subject) => {
    const options = { width: 96, height: 64, time: 1, frames: 2 };
    const plain = await renderBytes(subject, { ...options, compile: { without: ['still-work'] } });
    expect(largestDifference(await renderBytes(subject, options), plain)).toBe(0);
  });

  test('is right where something samples it between pixels', async () => {
    const blocks = graph({
      grain: node('paper'),
      clock: node('time'),
      moving: node('multiply', { a: from('grain'), b: from('clock') }),
      blocks: node('pixelate', { source: from('moving') }),
    });
    expect(planOf(blocks).passes).toHaveLength(2);
    const plain = await renderBytes(blocks, { ...take, compile: { without: ['still-work'] } });
    expect(largestDifference(await renderBytes(blocks, take), plain)).toBe(0);
  });
});

test('a picture that ends in a blend is shown without a trip through linear light', async () => {
  const doc = graph({ over: node('blend', { base: '#804020', top: '#808080', mode: 'multiply' }) });
  expect(planOf(doc).passes[0].fragment.source).not.toContain('srgbToLinear');
  expect((await renderBytes(doc, { width: 1, height: 1 })).at(0, 0)).toEqual([64, 32, 16, 255]);
});

describe('a Kawase blur at reduced size', () => {
  const blur = (kernels, fullSize) =>
    graph({
      card: node('test-card'),
      soft: node('kawase-blur', { source: from('card'), kernels, fullSize }),
    });

  test.each([
    [[0, 1, 2, 4, 8, 12]],
    [[0, 1, 2, 3, 4, 4, 5]],
    [[0, 1, 2, 4, 6]],
    [[0, 1, 2, 4, 8]],
    [[0, 1, 2, 4, 8, 16, 32]],
  ])('stays within the documented bound for %j', async (kernels) => {
    const size = { width: 301, height: 200 };
    const [small, full] = [
      await renderBytes(blur(kernels, false), size),
      await renderBytes(blur(kernels, true), size),
    ];
    expect(planOf(blur(kernels, false)).targets.some(({ scale }) => scale < 1)).toBe(true);
    const errors = [0, 1, 2].flatMap((c) =>
      small.channel(c).map((value, i) => Math.abs(value - full.data[i * 4 + c])),
    );
    expect(mean(errors)).toBeLessThan(1);
    expect(largestDifference(small, full)).toBeLessThanOrEqual(8);
  });

  test.each([[[0, 1, 2, 4]], [[8]], [[0, 12, 12]], [[0, 1, 3, 7]]])(
    'is not used for %j, which leaves fine detail',
    (kernels) => {
      expect(planOf(blur(kernels, false)).targets.every(({ scale }) => scale === 1)).toBe(true);
    },
  );
});

describe('a pass beyond what WebGL promises', () => {
  test('keeps 500 sliders live in a table', async () => {
    const nodes = { n0: node('number', { value: 0 }) };
    for (let i = 1; i <= 500; i++)
      nodes[`n${i}`] = node('add', { a: from(`n${i - 1}`), b: [i, 1] });
    expect(
      Object.keys(planOf(graph(nodes), { live: true }).passes[0].uniforms).length,
    ).toBeLessThan(224);
    expectClose(
      (await renderValues(graph(nodes), { width: 1, compile: { live: true } })).at(0, 0),
      [125_250, 500],
      0,
    );
  });

  test('is split where it would read 40 textures', async () => {
    const nodes = { n0: node('number', { value: 0 }) };
    for (let i = 1; i <= 40; i++) {
      nodes[`c${i}`] = node('cache', { source: i });
      nodes[`n${i}`] = node('add', { a: from(`n${i - 1}`), b: from(`c${i}`) });
    }
    expect(
      Math.max(...planOf(graph(nodes)).passes.map(({ uniforms }) => Object.keys(uniforms).length)),
    ).toBeLessThanOrEqual(16);
    expectClose((await renderValues(graph(nodes), { width: 1 })).at(0, 0), 820, 0);
  });

  test('is explained where it cannot be split', async () => {
    const player = new Player(renderer);
    onTestFinished(() => player.dispose());
    const nodes = { n0: node('number') };
    const parameters = {};
    for (let i = 1; i <= renderer.capabilities.maxFragmentUniforms + 1; i++) {
      parameters[`p${i}`] = { type: 'float', value: i };
      nodes[`n${i}`] = node('add', { a: from(`n${i - 1}`), b: { parameter: `p${i}` } });
    }
    expect(await player.load(planOf(graph(nodes, undefined, { parameters })))).toMatchObject([
      { code: 'device-limit', message: expect.stringContaining('Expose fewer parameters') },
    ]);
  });
});
