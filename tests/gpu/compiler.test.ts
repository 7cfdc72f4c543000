import { describe, expect, test } from 'vitest';
import {
  evaluate,
  expectClose,
  from,
  graph,
  largestDifference,
  node,
  renderBytes,
  renderValues,
} from '../support/gpu.ts';

const ramp = { coords: node('uv'), parts: node('split', { value: from('coords') }) };
const encode = (light) =>
  255 * (light <= 0.0031308 ? 12.92 * light : 1.055 * light ** (1 / 2.4) - 0.055);

function throughCaches(count, nodes, source) {
  const all = { ...nodes };
  let last = source;
  for (let i = 0; i < count; i++) {
    all[`cache${i}`] = node('cache', { source: from(last) });
    last = `cache${i}`;
  }
  return graph(all, last);
}

describe('colour', () => {
  const grey = { grey: node('color', { value: '#808080' }) };
  test.each([
    ['typed', { tidewire: 1, nodes: { result: node('output', { color: '#808080' }) } }],
    ['as a default', graph({ over: node('blend', { opacity: 0 }) })],
    ['wired', graph(grey)],
    ['through targets', throughCaches(3, grey, 'grey')],
    [
      'as a parameter',
      graph({ c: node('color', { value: { parameter: 'p' } }) }, 'c', {
        parameters: { p: { type: 'color', value: '#808080' } },
      }),
    ],
  ])('#808080 %s shows as 128', async (_, doc) => {
    for (const live of [false, true])
      expect((await renderBytes(doc, { compile: { live } })).at(3, 3)).toEqual([
        128, 128, 128, 255,
      ]);
  });

  test.each([0, 1, 5])('a grey ramp is unchanged by %i passes', async (passes) => {
    const nodes = { ...ramp, grey: node('color', { value: from('parts.x') }) };
    const shown = await renderBytes(throughCaches(passes, nodes, 'grey'), {
      width: 256,
      height: 1,
    });
    expectClose(
      shown.channel(),
      Array.from({ length: 256 }, (_, x) => encode((x + 0.5) / 256)),
      0.75,
    );
  });

  test('single pixels pass through targets sharp, at an awkward size', async () => {
    const nodes = { dots: node('blue-noise') };
    const size = { width: 333, height: 77 };
    expect(
      largestDifference(
        await renderBytes(throughCaches(3, nodes, 'dots'), size),
        await renderBytes(graph(nodes), size),
      ),
    ).toBeLessThanOrEqual(1);
  });

  test('maths on colours leaves them as opaque as they were', async () => {
    expectClose(await evaluate('subtract', { a: '#ffffff', b: '#ff0000' }), [0, 1, 1, 1]);
    expectClose(await evaluate('multiply', { a: '#ffffff80', b: 0.25 }), [
      0.25,
      0.25,
      0.25,
      128 / 255,
    ]);
    expectClose(await evaluate('multiply', { a: '#ffffff', b: [1, 1, 1, 0.5] }), [1, 1, 1, 0.5]);
  });

  test('4 and −1 survive a target', async () => {
    expectClose(await evaluate('cache', { source: [4, -1] }), [4, -1], 0);
    const color = { c: node('color', { value: [4, -1, 0.5] }) };
    expectClose((await renderValues(throughCaches(1, color, 'c'))).at(0, 0), [4, -1, 0.5, 1], 0);
  });
});

describe('fields', () => {
  test('pixelate reads the centre of each block, and scales with the pixel ratio', async () => {
    const doc = graph({
      coords: node('uv'),
      blocks: node('pixelate', { source: from('coords'), size: 8 }),
    });
    expectClose(
      (await renderValues(doc, { width: 40, height: 24 })).at(17, 9),
      [20 / 40, 12 / 24],
      1e-6,
    );
    expectClose(
      (await renderValues(doc, { width: 80, height: 48, pixelRatio: 2 })).at(34, 18),
      [20 / 40, 12 / 24],
      1e-6,
    );
  });

  test('300 nested fields link', async () => {
    const nodes = { n0: node('uv') };
    for (let i = 1; i <= 300; i++)
      nodes[`n${i}`] = node('pixelate', { source: from(`n${i - 1}`), size: 3 });
    expectClose(
      (await renderValues(graph(nodes), { width: 9 })).at(3, 8),
      [4.5 / 9, 7.5 / 9],
      1e-4,
    );
  });

  test('blurring a noise elsewhere does not change the fBm made from it', async () => {
    const nodes = { noise: node('value-noise'), sum: node('fbm', { noise: from('noise') }) };
    const withBlur = {
      ...nodes,
      soft: node('kawase-round', { source: from('noise') }),
      both: node('mix', { a: from('sum'), b: from('soft'), amount: 0 }),
    };
    expect(
      largestDifference(await renderValues(graph(withBlur)), await renderValues(graph(nodes))),
    ).toBeLessThan(1e-5);
  });
});

describe("users' text", () => {
  const labels = [
    'float',
    'gl_x',
    '2a',
    'é',
    'a__b',
    '波',
    'uv',
    'main',
    'mix',
    'valueNoise',
    'sum',
    'vec3',
    'sampler2D',
    'same',
    'same',
    'x\n}',
    'a \\',
    '*/ /*',
    '$place',
    '#include <x>',
    'u time',
    ' ',
  ];

  test.each([false, true])('any label compiles to the same picture (live: %s)', async (live) => {
    const chainWith = (labelAt) => {
      const nodes = { n0: node('uv') };
      labels.forEach((_, i) => {
        nodes[`f${i}`] = node('fbm', { point: from(`n${i}`), octaves: 1 }, { label: labelAt(i) });
        nodes[`n${i + 1}`] = node(
          'mix',
          { a: from(`n${i}`), b: from(`f${i}`), amount: 0.05 },
          { label: labelAt(i) },
        );
      });
      return graph(nodes);
    };
    const [labelled, plain] = [
      await renderValues(
        chainWith((i) => labels[i]),
        { compile: { live } },
      ),
      await renderValues(
        chainWith(() => undefined),
        { compile: { live } },
      ),
    ];
    expect(labelled.data).toEqual(plain.data);
  });

  test.each([1, -1, 1e-7, 1e21])('%s reaches the GPU as itself', async (value) => {
    expect((await evaluate('subtract', { a: 0, b: value }, { compile: {} }))[0]).toBe(
      -Math.fround(value),
    );
  });
});

describe('subgraphs', () => {
  const scaleAndShift = {
    name: 'Scale and shift',
    inputs: { x: {}, shift: { type: 'float', default: 1 } },
    outputs: { x: {} },
    nodes: {
      in: node('subgraph-input'),
      twice: node('multiply', { a: from('in.x'), b: 2 }),
      moved: node('add', { a: from('twice'), b: from('in.shift') }),
      out: node('subgraph-output', { x: from('moved') }),
    },
  };
  const valueOf = async (nodes, shown) =>
    (
      await renderValues(graph(nodes, shown, { subgraphs: { s: scaleAndShift } }), {
        compile: { live: true },
      })
    ).at(0, 0);

  test('each instance has its own inputs and types', async () => {
    const nodes = {
      one: node('subgraph:s', { x: 3 }),
      two: node('subgraph:s', { x: [1, 2], shift: from('one.x') }),
    };
    expectClose(await valueOf(nodes, 'two.x'), [9, 11]);
  });

  test("'repeat' feeds each round with the one before", async () => {
    expectClose(
      await valueOf({ loop: node('repeat', { subgraph: 's', count: 5, x: 0 }) }, 'loop.x'),
      31,
    );
  });

  test("a bypassed node, like 'reroute', hands its input on", async () => {
    const nodes = {
      n: node('number', { value: 3 }),
      bend: node('reroute', { value: from('n') }),
      skipped: node('multiply', { a: 5, b: from('bend') }, { bypass: true }),
    };
    expectClose(await valueOf(nodes, 'skipped'), 3);
  });
});
