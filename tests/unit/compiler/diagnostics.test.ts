import { expect, test } from 'vitest';
import { analyze, compile } from '../../../src/compiler/compile.ts';
import { library } from '../../../src/library/library.ts';
import { from, graph, node } from '../../support/graphs.ts';

const group = (inner, rest = {}) => ({
  name: 'Group',
  inputs: { x: { type: 'float' } },
  outputs: { out: {} },
  nodes: {
    in: node('subgraph-input'),
    inner,
    out: node('subgraph-output', { out: from('inner') }),
  },
  ...rest,
});

test.each([
  [
    'cycle',
    { a: node('add', { b: from('b') }), b: node('add', { a: from('a') }) },
    ['a'],
    'b',
    /a → b → a.*Previous Frame/,
  ],
  ['cycle', { a: node('add', { a: from('a') }) }, ['a'], 'a', /a → a/],
  ['type-mismatch', { a: node('add', { a: [1, 2], b: [1, 2, 3] }) }, ['a'], 'b', /vec3.*vec2/],
  [
    'type-mismatch',
    { c: node('uv'), a: node('value-noise', { scale: from('c') }) },
    ['a'],
    'scale',
    /takes a float.*vec2/,
  ],
  [
    'type-mismatch',
    { c: node('camera'), a: node('kawase-blur', { source: from('c') }) },
    ['a'],
    'source',
    /camera/,
  ],
  [
    'type-mismatch',
    { s: node('split', { value: [1, 2] }), a: node('add', { a: from('s.w') }) },
    ['a'],
    'a',
    /w of a vec2/,
  ],
  [
    'type-mismatch',
    { t: node('time'), a: node('blend', { mode: from('t') }) },
    ['a'],
    'mode',
    /setting/,
  ],
  ['unknown-type', { a: node('multipy') }, ['a'], undefined, /Did you mean "multiply"/],
  ['unknown-type', { a: node('constructor') }, ['a'], undefined, /no node type/],
  ['unknown-port', { a: node('blend', { opacty: 1 }) }, ['a'], 'opacty', /Did you mean "opacity"/],
  [
    'unknown-port',
    { s: node('split'), a: node('add', { a: from('s.out') }) },
    ['a'],
    'a',
    /x, y, z, w/,
  ],
  [
    'dangling-wire',
    { noise: node('fbm'), a: node('add', { a: from('nose') }) },
    ['a'],
    'a',
    /Did you mean "noise"/,
  ],
  ['unknown-parameter', { a: node('add', { a: { parameter: 'gone' } }) }, ['a'], 'a', /"gone"/],
  [
    'bad-value',
    { a: node('blend', { mode: 'hardlight' }) },
    ['a'],
    'mode',
    /Did you mean "hard-light"/,
  ],
  ['bad-value', { a: node('color', { value: 'teal' }) }, ['a'], 'value', /colour.*"teal"/],
  ['bad-value', { a: node('fbm', { octaves: 40 }) }, ['a'], 'octaves', /1 to 9/],
  ['bad-value', { a: node('kawase-blur', { kernels: [1, 'x'] }) }, ['a'], 'kernels', /list/],
])('%s is tied to its node and port (%#)', (code, nodes, path, port, message) => {
  const { plan, diagnostics } = compile(graph(nodes), library);
  expect(plan).toBeUndefined();
  expect(diagnostics).toEqual([
    { severity: 'error', code, path, port, message: expect.stringMatching(message) },
  ]);
});

test('a graph needs exactly one output', () => {
  const codes = (nodes) =>
    compile({ tidewire: 1, nodes }, library).diagnostics.map(({ code }) => code);
  expect(codes({})).toEqual(['no-output']);
  expect(codes({ a: node('output'), b: node('output') })).toEqual(['several-outputs']);
  expect(codes({ a: node('output') })).toEqual(['missing-input']);
});

test('a fault that the picture does not depend on is reported, and stops nothing', () => {
  const { plan, diagnostics } = compile(
    graph({ stray: node('nonsense'), noise: node('fbm') }),
    library,
  );
  expect(plan.passes).toHaveLength(1);
  expect(diagnostics).toMatchObject([{ code: 'unknown-type', path: ['stray'] }]);
});

test('a fault inside a subgraph has the whole path', () => {
  const doc = graph({ use: node('subgraph:g') }, 'use', {
    subgraphs: { g: group(node('blend', { mode: 7 })) },
  });
  expect(compile(doc, library).diagnostics).toMatchObject([
    { path: ['use', 'inner'], port: 'mode' },
  ]);
});

test('an output of a subgraph that nothing feeds is a missing input', () => {
  const g = group(node('time'), { outputs: { out: {}, spare: {} } });
  const { plan, diagnostics } = compile(
    graph({ use: node('subgraph:g') }, 'use.spare', { subgraphs: { g } }),
    library,
  );
  expect(plan).toBeUndefined();
  expect(diagnostics).toMatchObject([
    { code: 'missing-input', path: ['use', 'out'], port: 'spare' },
  ]);
});

test('a subgraph that contains itself, or multiplies out of bounds, is refused', () => {
  const codeOf = (subgraphs) =>
    compile(graph({ use: node('subgraph:g0') }, 'use', { subgraphs }), library).diagnostics[0].code;
  const nest = (depth, extra) =>
    Object.fromEntries(
      Array.from({ length: depth }, (_, i) => {
        const next = node(i + 1 < depth ? `subgraph:g${i + 1}` : 'time');
        const level = group(next);
        return [`g${i}`, extra ? { ...level, nodes: { ...level.nodes, again: next } } : level];
      }),
    );
  expect(codeOf({ g0: group(node('subgraph:g0')) })).toBe('recursive-subgraph');
  expect(codeOf(nest(40))).toBe('too-deep');
  expect(codeOf(nest(30, true))).toBe('too-large');
});

test('generic ports take the widest type, also around a feedback loop', () => {
  const { portTypes } = analyze(
    graph({
      past: node('previous-frame', { source: from('sum') }),
      faded: node('multiply', { a: from('past'), b: 0.9 }),
      coords: node('uv'),
      sum: node('add', { a: from('faded'), b: from('coords') }),
      soft: node('kawase-blur', { source: from('sum') }),
    }),
    library,
  );
  expect(portTypes(['faded'])).toEqual({
    inputs: { a: 'vec2', b: 'vec2' },
    outputs: { out: 'vec2' },
  });
  expect(portTypes(['soft']).outputs).toEqual({ out: 'vec2' });
});

test('fields nested deeply enough to hang a GPU are refused, and a Cache mends that', () => {
  const nested = (cached) => {
    const nodes = { n0: node('value-noise') };
    for (let i = 1; i <= 8; i++) {
      nodes[`n${i}`] =
        i === 4 && cached
          ? node('cache', { source: from('n3') })
          : node('fbm', { noise: from(`n${i - 1}`) });
    }
    return compile(graph(nodes), library);
  };
  expect(nested(false)).toEqual({
    diagnostics: [
      expect.objectContaining({
        code: 'too-costly',
        path: ['n7'],
        port: 'noise',
        message: expect.stringContaining('Cache'),
      }),
    ],
  });
  expect(nested(true).diagnostics).toEqual([]);
});
