import { produce } from 'immer';
import { expect, test } from 'vitest';
import { analyze } from '../../../src/compiler/compile.ts';
import { keepConversions } from '../../../src/editor/model/port-conversions.ts';
import { resolveScope } from '../../../src/editor/model/scope.ts';
import { ungroupNode } from '../../../src/graph/editing/grouping.ts';
import { library } from '../../../src/library/library.ts';
import { largestDifference, renderBytes } from '../../support/gpu.ts';
import { from, graph, node } from '../../support/graphs.ts';

const tiny = { width: 2, height: 2 };

/** A value passes a typed port and is then measured, so that its type shows in the picture. */
function passing(value, side, type, isWired) {
  const port = (here) => (here === side ? { type } : {});
  const nodes = {
    source: node('reroute', { value }),
    group: node('subgraph:group', { a: isWired ? from('source') : value }),
    measured: node('length', { value: from('group') }),
    fourth: node('swizzle', { value: from('group'), x: 'w' }),
    sum: node('add', { a: from('measured'), b: from('fourth.xyz') }),
    dimmed: node('multiply', { a: from('sum'), b: 0.15 }),
  };
  const group = {
    name: 'Group',
    inputs: { a: port('inputs') },
    outputs: { out: port('outputs') },
    nodes: {
      in: node('subgraph-input'),
      // Its id is taken outside, by a node of another type.
      measured: node('reroute', { value: from('in.a') }),
      out: node('subgraph-output', { out: from('measured') }),
    },
  };
  return graph(nodes, 'dimmed', { subgraphs: { group } });
}

function ungrouped(doc) {
  const standIn = keepConversions(resolveScope(doc, library, []), analyze(doc, library), 'group');
  return produce(doc, (draft) => void ungroupNode(draft, draft, 'group', standIn));
}

test.each([
  [0.5, 'inputs', 'vec2', true],
  [0.5, 'inputs', 'vec3', false],
  [0.5, 'outputs', 'vec4', true],
  [1.5, 'inputs', 'color', false],
  ['#ff8040', 'inputs', 'vec3', true],
  ['#ff8040', 'outputs', 'float', false],
  [[0.2, 0.4], 'outputs', 'color', true],
])('ungrouping keeps the conversion of %j by one of the %s to %s', async (...given) => {
  const doc = passing(...given);
  const [before, after] = [await renderBytes(doc, tiny), await renderBytes(ungrouped(doc), tiny)];
  expect(largestDifference(before, after)).toBe(0);
  const bare = produce(doc, (draft) => void ungroupNode(draft, draft, 'group'));
  expect(largestDifference(before, await renderBytes(bare, tiny))).toBeGreaterThan(2);
});

test('a port that converts nothing leaves no node', () => {
  const doc = passing(0.5, 'outputs', 'float', true);
  expect(Object.keys(ungrouped(doc).nodes)).toHaveLength(Object.keys(doc.nodes).length);
});
