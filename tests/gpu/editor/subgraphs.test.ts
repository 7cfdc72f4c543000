import { produce } from 'immer';
import { expect, test } from 'vitest';
import { forkAlong } from '../../../src/editor/model/fork.ts';
import { groupNodes, ungroupNode } from '../../../src/graph/editing/grouping.ts';
import { library } from '../../../src/library/library.ts';
import { templates } from '../../../src/library/templates.ts';
import { largestDifference, renderBytes } from '../../support/gpu.ts';
import { showcasesOf } from '../../support/graphs.ts';

const small = { width: 24, height: 16, time: 1 };
const compounds = [...library.nodes.values()].filter((definition) => definition.graph);

test.each(compounds.map((each) => [each.id, each]))(
  'a fork of %s draws the same',
  async (_, definition) => {
    const [{ doc }] = showcasesOf(definition);
    const forked = forkAlong(doc, library, ['subject']);
    expect(forked.nodes.subject.type).toMatch(/^subgraph:/);
    const [before, after] = [await renderBytes(doc, small), await renderBytes(forked, small)];
    expect(largestDifference(before, after)).toBeLessThanOrEqual(1);
  },
);

test('grouping nodes from all over a template, and ungrouping them, keeps its picture', async () => {
  const doc = templates.get('risograph-photo');
  const ids = Object.keys(doc.nodes).filter(
    (id, index) => index % 2 && doc.nodes[id].type !== 'output',
  );
  const grouped = produce(
    doc,
    (draft) => void groupNodes(draft, draft, ids, { name: 'Scattered' }),
  );
  const ungrouped = produce(grouped, (draft) => void ungroupNode(draft, draft, 'scattered'));
  expect(Object.keys(ungrouped.nodes).sort()).toEqual(Object.keys(doc.nodes).sort());
  const original = await renderBytes(doc, small);
  for (const changed of [grouped, ungrouped]) {
    expect(largestDifference(original, await renderBytes(changed, small))).toBeLessThanOrEqual(1);
  }
});
