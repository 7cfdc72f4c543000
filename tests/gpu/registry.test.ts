import { expect, test } from 'vitest';
import { float, reads } from '../../src/definition/index.ts';
import { library } from '../../src/library/library.ts';
import { nonFiniteValues } from '../support/non-finite.ts';

/** Divide's help says that it gives no number there. It is how a graph gets an infinity. */
const ON_PURPOSE = {
  divide: ['out with {"b":0}, in "Output"', 'out with {"a":0,"b":0}, in "Output"'],
};

const drawable = [...library.nodes.values()].filter(
  ({ outputs }) => Object.keys(outputs).length > 0,
);

test.each(drawable)(
  '$id has no NaN or infinity at its defaults, at its sliders’ ends or at zero',
  async (definition) =>
    expect(await nonFiniteValues(definition)).toEqual(ON_PURPOSE[definition.id] ?? []),
);

test('a broken node is found, although a target cleans what it gives', async () => {
  const lighting = {
    ...library.nodes.get('lambert'),
    needsMesh: true,
    inputs: { normal: reads('normal'), wrap: float(0.5, -1, 1) },
    glsl: ({ normal, wrap }) => `vec4(vec3((${normal}.y + ${wrap}) / (1.0 + ${wrap})), 1.0)`,
  };
  expect(await nonFiniteValues(lighting)).toEqual([expect.stringContaining('{"wrap":-1}')]);

  const filter = {
    ...library.nodes.get('sharpen'),
    inputs: { gain: float(1, 0.5, 2) },
    graph: () => ({
      nodes: {
        in: { type: 'subgraph-input' },
        bad: { type: 'divide', inputs: { b: { from: 'in.gain' } } },
        soft: { type: 'gaussian-blur', inputs: { source: { from: 'bad.out' } } },
        out: { type: 'subgraph-output', inputs: { out: { from: 'soft.out' } } },
      },
    }),
  };
  expect(await nonFiniteValues(filter)).toEqual([expect.stringContaining('{"gain":0}')]);
});
