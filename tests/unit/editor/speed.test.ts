import { produce } from 'immer';
import { expect, test } from 'vitest';
import { analyze, buildPlan } from '../../../src/compiler/compile.ts';
import { Tuner } from '../../../src/editor/model/tuner.ts';
import { Governor } from '../../../src/editor/viewport/governor.ts';
import { library } from '../../../src/library/library.ts';
import { from, graph, node, planOf } from '../../support/graphs.ts';

test('only a value that the plan reads as a uniform is tuned', () => {
  const doc = graph(
    {
      unused: node('add', { a: 1 }),
      sum: node('add', { a: 0.1, b: { parameter: 'lift' } }),
    },
    'sum',
    { parameters: { lift: { type: 'float', value: 0.2 } } },
  );
  const analysis = analyze(doc, library);
  const tuner = new Tuner(analysis, buildPlan(analysis, { live: true }).plan);
  const after = (edit) => tuner.tuningFor(produce(doc, (draft) => void edit(draft)));

  expect([...after((it) => (it.nodes.sum.inputs.a = 0.5)).inputs.values()]).toEqual([0.5]);
  expect([...after((it) => (it.parameters.lift.value = 3)).parameters]).toEqual([['lift', 3]]);
  for (const input of [[1, 2], '#ff0000', 'nonsense', from('unused'), { parameter: 'lift' }])
    expect(after((it) => (it.nodes.sum.inputs.a = input))).toBeUndefined();
  expect(after((it) => (it.nodes.unused.inputs.a = 2))).toBeUndefined();
  expect(after((it) => (it.parameters.lift.type = 'vec2'))).toBeUndefined();
});

test.each([
  [
    'color-ramp',
    'stops',
    [
      [0.1, '#f00'],
      [0.5, '#0f0'],
    ],
    [
      [0.7, '#ff000080'],
      [0.5, '#0f0'],
    ],
  ],
  [
    'palette',
    'colors',
    [
      [0.1, '#f00'],
      [0.5, '#0f0'],
    ],
    [
      [0.5, '#0f0'],
      [0.5, '#0f0'],
    ],
  ],
  [
    'curve',
    'points',
    [
      [0, 0],
      [0.2, 0],
      [1, 1],
    ],
    [
      [0.4, 0.9],
      [0.2, 0],
      [1, 1],
    ],
  ],
])('%s is tuned to what compiling would give, until it loses a stop', (type, port, from, to) => {
  const [before, after, fewer, faulty] = [from, to, from.slice(1), [...from.slice(1), 'x']].map(
    (stops) => graph({ subject: node(type, { [port]: stops }) }),
  );
  const [[was], [is]] = [before, after].map((doc) => planOf(doc, { live: true }).passes);
  const tuner = new Tuner(analyze(before, library), planOf(before, { live: true }));
  const { inputs } = tuner.tuningFor(after);
  const valuesOf = ({ uniforms }, tuned) =>
    Object.values(uniforms).map(({ origin, value }) => tuned?.get(origin) ?? value);

  expect(is.fragment.source).toBe(was.fragment.source);
  expect(valuesOf(was)).not.toEqual(valuesOf(is));
  expect(valuesOf(was, inputs)).toEqual(valuesOf(is));
  expect([fewer, faulty].map((doc) => tuner.tuningFor(doc))).toEqual([undefined, undefined]);
});

test('the resolution ignores a stall, drops while frames are slow, settles, and comes back', () => {
  const governor = new Governor();
  const play = (fullSeconds, frames) =>
    Array.from({ length: frames }, () => {
      governor.note(Math.max(1 / 60, fullSeconds * governor.scale ** 2));
      return governor.scale;
    });
  expect(play(0.5, 2)).toEqual([1, 1]);
  expect(new Set(play(0.16, 300).slice(20))).toEqual(new Set([0.5]));
  expect(play(0.01, 100).at(-1)).toBe(1);
});
