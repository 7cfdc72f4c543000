import { produce } from 'immer';
import { expect, test } from 'vitest';
import { forkAlong } from '../../../src/editor/model/fork.ts';
import { library } from '../../../src/library/library.ts';
import { graph, node, planOf } from '../../support/graphs.ts';

function fork(doc, among = library) {
  const remarks = [];
  const forked = forkAlong(doc, among, ['subject'], remarks);
  return { forked, remarks, subgraph: Object.values(forked.subgraphs)[0] };
}
const exposing = (type, name, value) =>
  graph({ subject: node(type, { [name]: { parameter: 'p' } }) }, 'subject', {
    parameters: { p: { type: 'setting', value } },
  });
const code = (doc) => planOf(doc).passes.map(({ fragment }) => fragment);

test('a setting that is only handed on moves to the inner node, and the note says which', () => {
  const { subgraph, remarks } = fork(graph({ subject: node('perlin-fbm', { octaves: 3 }) }));
  expect(subgraph.nodes.octaves.inputs.octaves).toBe(3);
  expect(remarks).toEqual(['Octaves is now set on fBm.']);
  expect(subgraph.notes.note.text).toBe(remarks[0]);
});

test('such a setting goes on following its parameter', () => {
  const { forked, remarks } = fork(exposing('perlin-fbm', 'octaves', 3));
  expect(remarks).toEqual(['Octaves is set under Parameters.']);
  const changed = produce(forked, ({ parameters }) => void (parameters.p.value = 5));
  expect(code(changed)).not.toEqual(code(forked));
});

test('one that several nodes are handed stays one control', () => {
  const single = library.nodes.get('perlin-fbm');
  const twice = (settings) => {
    const { nodes } = single.graph(settings);
    return { nodes: { ...nodes, again: nodes.octaves } };
  };
  const nodes = new Map([...library.nodes, ['twice', { ...single, id: 'twice', graph: twice }]]);
  const doc = graph({ subject: node('twice', { octaves: 2 }) });
  const { forked, subgraph } = fork(doc, { ...library, nodes });
  expect(forked.parameters).toEqual({ octaves: { type: 'setting', value: 2, label: 'Octaves' } });
  for (const id of ['octaves', 'again'])
    expect(subgraph.nodes[id].inputs.octaves).toEqual({ parameter: 'octaves' });
});

test.each([
  ['bloom', 'levels', 3],
  ['gaussian-blur', 'scale', 0.5],
  ['kawase-blur', 'kernels', [0, 1]],
  ['clear-water', 'mirrorScene', true],
])('%s says that %s is fixed, and nothing inside pretends to follow it', (...given) => {
  const { subgraph, remarks } = fork(exposing(...given));
  expect(remarks[0]).toContain('is now fixed, and no parameter sets it');
  expect(JSON.stringify(subgraph.nodes)).not.toContain('"parameter"');
});
