import { expect, test } from 'vitest';
import { glslFloat } from '../../../src/definition/emitter.ts';
import { templates } from '../../../src/library/templates.ts';
import { from, graph, node, planOf } from '../../support/graphs.ts';

test('names come from labels, each step has a comment, and lines lead back to nodes', () => {
  const doc = graph({
    a: node('value-noise', { scale: 3 }, { label: 'Sea swell' }),
    b: node('multiply', { a: from('a'), b: 2 }, { label: 'Wave height' }),
  });
  const { source, spans } = planOf(doc).passes[0].fragment;
  expect(source).toContain('  // Wave height: A times B.\n  float waveHeight = seaSwell * 2.0;');
  const { from: first, to } = spans.find(({ path }) => path[0] === 'a');
  expect(source.split('\n').slice(first - 1, to)).toEqual([
    '  // Sea swell: Smooth random hills from 0 to 1.',
    '  float seaSwell = valueNoise(point * 3.0);',
  ]);
});

test.each([...templates])('%s declares nothing that it does not use', (_, doc) => {
  for (const { source } of planOf(doc).passes.flatMap(({ vertex, fragment }) => [
    vertex,
    fragment,
  ])) {
    const code = source.replace(/\/\/.*/g, '');
    for (const [, name] of code.matchAll(/^(?:uniform |const )?\w+ (\w+)(?:\(|;|\[| =)/gm)) {
      if (name !== 'main')
        expect(code.split(new RegExp(`\\b${name}\\b`)).length, name).toBeGreaterThan(2);
    }
  }
});

test('the text does not depend on the order or places of nodes in the file', () => {
  const doc = templates.get('risograph-ocean');
  const reversed = (record) => Object.fromEntries(Object.entries(record ?? {}).reverse());
  const nodes = Object.entries(doc.nodes).map(([id, entry]) => [
    id,
    { ...entry, at: [0, 0], inputs: reversed(entry.inputs) },
  ]);
  expect(planOf({ ...doc, nodes: Object.fromEntries(nodes.reverse()) })).toEqual(planOf(doc));
});

test('a plan is plain JSON', () => {
  const plan = planOf(templates.get('risograph-ocean'));
  expect(JSON.parse(JSON.stringify(plan))).toEqual(plan);
});

test.each([
  [1, '1.0'],
  [-1, '-1.0'],
  [0.1, '0.1'],
  [1e-7, '1e-7'],
  [1e21, '1e+21'],
  [16777216, '16777216.0'],
  [1e300, '3.4028235e+38'],
])('%s is written as %s', (value, text) => {
  expect(glslFloat(value)).toBe(text);
});

test('uniform names are recognisable, distinct, and outlast unrelated edits', () => {
  const names = ['Wave height', 'wave-height', 'float', 'gl_x', '2a', 'é', 'a__b', '波', 'time'];
  const uniformsFor = (keys) => {
    const parameters = Object.fromEntries(keys.map((key) => [key, { type: 'float', value: 1 }]));
    return planOf(graph({ noise: node('value-noise') }, 'noise', { parameters })).parameters.map(
      ({ uniform }) => uniform,
    );
  };
  const uniforms = uniformsFor(names);
  expect(uniforms.map((name) => name.replace(/_\w+$/, '_'))).toEqual([
    'uWaveHeight',
    'uWaveHeight_',
    'uFloat',
    'uGlX',
    'u2a',
    'uE',
    'uAB',
    'u_',
    'uTime_',
  ]);
  expect(uniformsFor(['other', ...names]).slice(1)).toEqual(uniforms);
});
