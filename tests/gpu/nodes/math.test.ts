import { describe, expect, test } from 'vitest';
import { expectField, fieldOf } from '../../support/fields.ts';
import {
  evaluate,
  expectClose,
  from,
  graph,
  node,
  planOf,
  renderBytes,
  renderValues,
} from '../../support/gpu.ts';

const { PI } = Math;

// Four cases at a time, one in each component.
test.each([
  ['add', { a: [1, -2, 0.5, 0], b: 2 }, [3, 0, 2.5, 2]],
  ['subtract', { a: 1, b: [3, -2, 0.5, 0] }, [-2, 3, 0.5, 1]],
  ['multiply', { a: [1, -2, 0.5, 0], b: [3, 3, -4, 9] }, [3, -6, -2, 0]],
  ['divide', { a: [1, -2, 0.5, 0], b: 4 }, [0.25, -0.5, 0.125, 0]],
  ['multiply-add', { a: [1, -2], b: 3, c: 0.5 }, [3.5, -5.5]],
  ['mix', { a: [0, 4], b: [1, -4], amount: 0.25 }, [0.25, 2]],
  ['mix', { a: '#ff000000', b: '#0000ff', amount: 0.5 }, [0, 0, 1, 0.5]],
  ['step', { edge: 0.5, value: [0.4, 0.5, 0.6] }, [0, 1, 1]],
  ['power', { base: [2, -2, -2, -2], exponent: [0.5, 2, 3, 0.5] }, [Math.SQRT2, 4, -8, 0]],
  ['power', { base: [0, 0, 0, -2], exponent: [0, 2, -1, -1] }, [1, 0, 0, -0.5]],
  ['square-root', { value: [9, 0, -4] }, [3, 0, 0]],
  ['exponential', { value: [0, 1, -2] }, [1, Math.E, Math.exp(-2)]],
  ['logarithm', { value: [8, 0.01, 5], base: [2, 10, 1] }, [3, -2, 0]],
  ['absolute', { value: [-2, 3] }, [2, 3]],
  ['negate', { value: [-2, 3] }, [2, -3]],
  ['one-minus', { value: [0.25, 3] }, [0.75, -2]],
  ['one-minus', { value: '#ff000033' }, [0, 1, 1, 0.2]],
  ['sign', { value: [-2, 0, 0.1] }, [-1, 0, 1]],
  ['floor', { value: [1.7, -1.2, 2] }, [1, -2, 2]],
  ['ceiling', { value: [1.2, -1.7, 2] }, [2, -1, 2]],
  ['round', { value: [0.5, 2.5, 0.6, 0.37], step: [1, 1, 0.25, 0] }, [1, 3, 0.5, 0.37]],
  ['round', { value: [1.7, -1.7], mode: 'towards-zero' }, [1, -1]],
  ['fraction', { value: [1.75, -0.25] }, [0.75, 0.75]],
  ['modulo', { a: [7, -1, 1, 5], b: [3, 3, -3, 0] }, [1, 2, -2, 0]],
  ['minimum', { a: [1, -3], b: 0 }, [0, -3]],
  ['maximum', { a: [1, -3], b: 0 }, [1, 0]],
  ['clamp', { value: [-1, 0.3, 5], min: 0.1, max: 2 }, [0.1, 0.3, 2]],
  ['remap', { value: [15, 30, 0], fromMin: 10, fromMax: 20, toMin: 1, toMax: -1 }, [0, -3, 3]],
  ['remap', { value: [15, 30, 0], fromMin: 20, fromMax: 10, clamp: true }, [0.5, 0, 1]],
  ['remap', { value: [0, 2], fromMin: 1, fromMax: 1 }, [0, 1]],
  [
    'smoothstep',
    { value: 0.25, from: [0, 1, 0.2, 0.3], to: [1, 0, 0.2, 0.3] },
    [0.15625, 0.84375, 1, 0],
  ],
  ['wrap', { value: [5.5, 1, 3, 9], min: 2, max: [4, 4, 4, 2] }, [3.5, 3, 3, 2]],
  ['ping-pong', { value: [0.5, 2.5, 4.5, -0.5], length: 2 }, [0.5, 1.5, 0.5, 0.5]],
  ['sine', { value: [PI / 6, -PI / 2] }, [0.5, -1]],
  ['cosine', { value: [60, 180], unit: 'degrees' }, [0.5, -1]],
  ['tangent', { value: [0.125, -0.125], unit: 'turns' }, [1, -1]],
  ['arcsine', { value: [0.5, 3] }, [PI / 6, PI / 2]],
  ['arccosine', { value: [0.5, -3], unit: 'turns' }, [1 / 6, 0.5]],
  ['arctangent', { y: [1, 1, -1, 0], x: [1, -1, 0, 0] }, [PI / 4, 0.75 * PI, -PI / 2, 0]],
  ['convert-angle', { value: [180, -90] }, [PI, -PI / 2]],
  ['convert-angle', { value: 0.25, from: 'turns', to: 'degrees' }, 90],
  ...Object.entries({
    less: [1, 0, 0],
    'less-or-equal': [1, 1, 0],
    equal: [0, 1, 0],
    'not-equal': [1, 0, 1],
    'greater-or-equal': [0, 1, 1],
    greater: [0, 0, 1],
  }).map(([operator, truth]) => ['compare', { a: [1, 2, 3], b: 2, operator }, truth]),
  ['select', { condition: 0.2, ifTrue: 1, ifFalse: [2, 3] }, [2, 3]],
  ['select', { condition: 0.5, ifTrue: 1, ifFalse: [2, 3] }, [1, 1]],
  ...[-3, 1.2, 1.6, 9].map((index, i) => ['switch', { index, a: 5, b: 6, c: 7, d: 8 }, 5 + i]),
])('%s of %j', async (type, inputs, expected) => {
  expectClose(await evaluate(type, inputs), expected);
});

test.each([
  ['and', [0, 0, 0, 1]],
  ['or', [0, 1, 1, 1]],
  ['xor', [0, 1, 1, 0]],
  ['nand', [1, 1, 1, 0]],
  ['nor', [1, 0, 0, 0]],
])('the truth table of %s', async (operator, table) => {
  const nodes = { uv: node('uv'), parts: node('split', { value: from('uv') }) };
  const inputs = { a: from('parts.x'), b: from('parts.y'), operator };
  const { at } = await fieldOf('logic', inputs, { nodes, width: 2 });
  expect([at(0, 0), at(1, 0), at(0, 1), at(1, 1)].map(([truth]) => truth)).toEqual(table);
});

describe('ease', () => {
  test.each([
    ['sine', 1 - Math.SQRT1_2],
    ['quadratic', 1 / 4],
    ['cubic', 1 / 8],
    ['quartic', 1 / 16],
    ['quintic', 1 / 32],
    ['exponential', 1 / 33],
    ['circular', 1 - Math.sqrt(3) / 2],
    ['back', -0.0877],
    ['elastic', -1 / 66],
    ['bounce', 0.234375],
  ])('%s runs from 0 to 1, through its known middle', async (curve, middle) => {
    const inputs = { value: [-1, 0.5, 1], curve, direction: 'in' };
    expectClose(await evaluate('ease', inputs), [0, middle, 1]);
  });

  test('out and in-out are reflections', async () => {
    const value = [0, 0.25, 0.75, 1];
    expectClose(await evaluate('ease', { value, direction: 'out' }), [0, 37 / 64, 63 / 64, 1]);
    expectClose(await evaluate('ease', { value }), [0, 1 / 16, 15 / 16, 1]);
  });
});

describe('oscillator', () => {
  const overTime = async (wave, frequency) => {
    const inputs = {
      wave,
      frequency,
      min: 2,
      max: 4,
      phase: -0.125,
      width: 0.3,
      time: from('ramp'),
    };
    const nodes = { ramp: node('linear-gradient') };
    return (await fieldOf('oscillator', inputs, { nodes, width: 4, height: 1 })).channel();
  };

  test.each([
    ['sine', [3, 4, 3, 2]],
    ['triangle', [3, 4, 3, 2]],
    ['sawtooth', [2.25, 3.25, 2.25, 3.25], 2],
    ['square', [4, 2, 4, 2], 2],
  ])('%s', async (wave, expected, frequency = 1) => {
    expectClose(await overTime(wave, frequency), expected);
  });

  test('random holds for a cycle, and wander does not', async () => {
    expect(new Set(await overTime('random', 2)).size).toBe(2);
    expect(new Set(await overTime('wander', 2)).size).toBe(4);
  });
});

describe('curve', () => {
  const points = [
    [0.1, 0.2],
    [0.3, 0.9],
    [0.4, 1],
    [0.9, 0.5],
  ];

  test('passes through its points, and is level beyond them', async () => {
    expectClose(await evaluate('curve', { points, value: [-1, 0.3, 0.4, 2] }), [0.2, 0.9, 1, 0.5]);
  });

  test('is a cubic that is level at a peak', async () => {
    // Hermite's basis at the middle: the mean height, plus an eighth of the span times the slopes' difference.
    expectClose(await evaluate('curve', { points, value: 0.65 }), 0.75 + 0.5 / 8);
    expectClose(await evaluate('curve', { points, value: 0.65, smooth: false }), 0.75);
  });

  test('never overshoots', async () => {
    const heights = (await fieldOf('curve', { points }, { width: 200, height: 1 })).channel();
    expect(Math.max(...heights)).toBeLessThanOrEqual(1 + 1e-6);
  });

  test('steps where two points share an x, and takes a single point', async () => {
    const cliff = [
      [0, 0],
      [0.5, 0],
      [0.5, 1],
      [1, 1],
    ];
    expectClose(await evaluate('curve', { points: cliff, value: [0.49, 0.51] }), [0, 1]);
    expectClose(await evaluate('curve', { points: [[0.5, 0.3]] }), 0.3);
  });
});

describe('color-ramp', () => {
  const ramp = (inputs) => graph({ ramp: node('color-ramp', inputs) });
  const greys = [
    [0, '#000000'],
    [1, '#ffffff'],
  ];

  test("agrees with the browser's own gradient", async () => {
    const stops = [
      [0.1, '#10243e'],
      [0.5, '#e04010'],
      [0.5, '#20c080'],
      [0.8, '#fff8df'],
    ];
    const context = new OffscreenCanvas(64, 1).getContext('2d');
    context.fillStyle = context.createLinearGradient(0, 0, 64, 0);
    for (const stop of stops) context.fillStyle.addColorStop(...stop);
    context.fillRect(0, 0, 64, 1);
    const { data } = await renderBytes(ramp({ stops }), { width: 64, height: 1 });
    expectClose([...data], [...context.getImageData(0, 0, 64, 1).data], 2);
  });

  test.each([
    [{ space: 'linear' }, 0.25],
    [{ space: 'oklab' }, 0.25 ** 3],
    [{ space: 'linear', interpolation: 'smooth' }, 0.15625],
    [{ interpolation: 'constant' }, 0],
  ])('%j', async (settings, expected) => {
    expectClose(await evaluate('color-ramp', { stops: greys, value: 0.25, ...settings }), expected);
  });

  test('a clear stop does not tint its neighbour', async () => {
    const stops = [
      [0, '#00ff0000'],
      [1, '#ff0000'],
    ];
    expectClose(await evaluate('color-ramp', { stops, value: 0.5 }), [1, 0, 0, 0.5]);
  });
});

test.each([
  [
    'color-ramp',
    {
      stops: [
        [0.1, '#f80'],
        [0.3, '#f80'],
        [0.6, '#123456'],
        [0.6, '#fff'],
        [0.9, '#0c8'],
      ],
    },
  ],
  ['color-ramp', { interpolation: 'smooth' }],
  ['color-ramp', { interpolation: 'constant' }],
  ['color-ramp', { stops: [[0.5, '#427b8a']] }],
  [
    'curve',
    {
      points: [
        [0.1, -0.5],
        [0.2, -0.5],
        [0.5, 2],
        [0.5, 1],
        [0.6, 0.9],
        [0.9, 0],
      ],
    },
  ],
  ['curve', { smooth: false }],
])("an exported %s's table gives what the editor shows: %j", async (type, inputs) => {
  const render = (live) =>
    renderValues(graph({ subject: node(type, inputs) }), {
      width: 64,
      height: 1,
      compile: { live },
    });
  expectClose([...(await render(false)).data], [...(await render(true)).data], 1e-4);
});

test.each([
  [
    'color-ramp',
    'stops',
    (x) => [
      [0, '#000000'],
      [x, x > 0.5 ? '#000000' : '#ff0000'],
      [1, '#ffffff'],
    ],
  ],
  [
    'curve',
    'points',
    (x) => [
      [0, 0],
      [x, x],
      [1, 0.6],
    ],
  ],
])('dragging the stops of %s changes no code', (type, input, stopsAt) => {
  const [before, after] = [0.3, 0.9].map(
    (x) =>
      planOf(graph({ subject: node(type, { [input]: stopsAt(x) }) }), { live: true }).passes[0],
  );
  expect(after.fragment).toEqual(before.fragment);
  expect(after.uniforms).not.toEqual(before.uniforms);
});

test('negative literals survive being baked', async () => {
  const doc = graph(
    {
      a: node('negate', { value: -2 }),
      b: node('one-minus', { value: -3 }),
      c: node('ping-pong', { value: -0.5, length: 2 }),
      all: node('combine', { x: from('a'), y: from('b'), z: from('c') }),
    },
    'all.xyz',
  );
  expectField(await renderValues(doc, { width: 1 }), () => [2, 4, 0.5]);
});

test('repeat feeds each round to the next, and counts them', async () => {
  const round = {
    name: 'Round',
    inputs: { value: { type: 'float' }, index: { type: 'float' } },
    outputs: { value: { type: 'float' } },
    nodes: {
      in: node('subgraph-input'),
      next: node('multiply-add', { a: from('in.value'), b: 10, c: from('in.index') }),
      out: node('subgraph-output', { value: from('next') }),
    },
  };
  const loop = node('repeat', { subgraph: 'round', count: 4, value: 7 });
  expectField(
    await renderValues(graph({ loop }, 'loop.value', { subgraphs: { round } })),
    () => 70123,
  );
});
