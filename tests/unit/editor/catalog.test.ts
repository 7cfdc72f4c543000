import { expect, test } from 'vitest';
import { catalogFor } from '../../../src/editor/model/catalog.ts';
import { library } from '../../../src/library/library.ts';
import { graph, node, planOf } from '../../support/graphs.ts';

const doc = { tidewire: 1, nodes: {} };
const entries = catalogFor({ doc, library, path: [] }, new Map());
const added = (type) => entries.find(({ key }) => key === type).create(doc);

test('a node that is added starts from neutral values, and a stored one from its defaults', () => {
  expect(added('poisson-blur').inputs).toEqual({ tame: 0, lift: 0 });
  expect(added('fbm').inputs).toMatchObject({ drift: 0 });
  expect(added('add')).toEqual({ type: 'add' });
  const [pass] = planOf(graph({ clouds: node('fbm') }), { live: true }).passes;
  expect(pass.uniforms.uCloudsDrift.value).toBe(0.06);
});

test("every starting value fits one of its node's inputs, and is not its default", () => {
  for (const { id, inputs, startsWith } of library.nodes.values()) {
    if (!startsWith) continue;
    planOf(graph({ subject: added(id) }));
    for (const [name, value] of Object.entries(startsWith))
      expect(value, `${id}.${name}`).not.toEqual(inputs[name].default);
  }
});
