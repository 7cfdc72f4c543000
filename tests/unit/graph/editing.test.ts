import { produce } from 'immer';
import { describe, expect, test } from 'vitest';
import { extractFragment, pasteFragment } from '../../../src/graph/editing/clipboard.ts';
import { diff } from '../../../src/graph/editing/diff.ts';
import { addFrame, freshKey, removeItems, setInput } from '../../../src/graph/editing/edits.ts';
import { groupNodes, ungroupNode } from '../../../src/graph/editing/grouping.ts';
import { record, redo, startHistory, undo } from '../../../src/graph/editing/history.ts';
import {
  exposeInput,
  renameParameter,
  withoutOrphans,
} from '../../../src/graph/editing/parameters.ts';
import { serializeDocument } from '../../../src/graph/file/serialize.ts';
import { movePortUp, removePort, renamePort } from '../../../src/graph/editing/subgraph-ports.ts';

const from = (source: string) => ({ from: source });
const edited = (doc, recipe) => produce(doc, (draft) => void recipe(draft));
const step = { label: 'Edit', before: null, after: null };

const sum = {
  tidewire: 1,
  nodes: {
    t: { type: 'time', at: [0, 0] },
    u: { type: 'uv', at: [0, 100] },
    twice: { type: 'add', at: [200, 0], inputs: { a: from('t.out'), b: from('t.out') } },
    scaled: { type: 'multiply', at: [400, 0], inputs: { a: from('twice.out'), b: from('u.out') } },
    result: { type: 'output', at: [600, 0], inputs: { color: from('scaled.out') } },
  },
};
const grouped = edited(sum, (doc) => groupNodes(doc, doc, ['twice', 'scaled'], { name: 'Inner' }));
const nested = edited(grouped, (doc) => groupNodes(doc, doc, ['inner', 'u'], { name: 'Outer' }));

describe('history', () => {
  test('a changed number is a diff of that number alone', () => {
    const before = edited(sum, (doc) => setInput(doc, { node: 'twice', port: 'b' }, 1));
    const after = edited(before, (doc) => setInput(doc, { node: 'twice', port: 'b' }, 2));
    const path = ['nodes', 'twice', 'inputs', 'b'];
    expect(diff(before, after)).toEqual([{ path, before: 1, after: 2 }]);
  });

  test('undo restores the order of ports, and leaves other nodes the same objects', () => {
    const ref = { subgraph: 'inner', side: 'inputs', name: 'a' };
    const changed = edited(grouped, (doc) => removePort(doc, ref));
    const undone = undo(record(startHistory(grouped), changed, step));
    expect(serializeDocument(undone.doc)).toBe(serializeDocument(grouped));
    expect(undone.doc.nodes.t).toBe(grouped.nodes.t);
    expect(redo(undone).doc).toEqual(changed);
  });

  test('an edit that changes nothing is no step, and a real one ends redo', () => {
    const undone = undo(record(startHistory(sum), grouped, step));
    expect(record(undone, structuredClone(sum), step)).toBe(undone);
    expect(record(undone, nested, step).undone).toEqual([]);
  });
});

describe('edits', () => {
  test('removing a node removes its wires, and a frame that it leaves empty', () => {
    const framed = edited(sum, (doc) => addFrame(doc, ['t'], 'Clock'));
    const doc = edited(framed, (draft) => removeItems(draft, { nodes: ['t'] }));
    expect(doc.nodes.twice).toEqual({ type: 'add', at: [200, 0] });
    expect(doc.frames).toEqual({});
  });

  test('fresh keys count on from the stem, and ignore the prototype', () => {
    expect(freshKey({ blur: 1, 'blur-2': 1 }, 'blur-2')).toBe('blur-3');
    expect(freshKey({}, 'constructor')).toBe('constructor');
    expect(freshKey({}, '__proto__')).toBe('__proto__-2');
  });

  test('a parameter follows a rename, and goes with its last use', () => {
    const parameter = { type: 'float', label: 'Wave height', value: 2 };
    const input = { node: 'twice', port: 'b' };
    const exposed = edited(sum, (doc) => exposeInput(doc, doc, input, parameter));
    expect(exposed.parameters).toEqual({ waveHeight: parameter });
    const renamed = edited(exposed, (doc) => renameParameter(doc, 'waveHeight', 'swell'));
    expect(renamed.nodes.twice.inputs.b).toEqual({ parameter: 'swell' });
    const removed = edited(renamed, (doc) => removeItems(doc, { nodes: ['twice'] }));
    expect(withoutOrphans(renamed, removed).parameters).toEqual({});
  });
});

describe('grouping', () => {
  test('makes one port for each source that crosses the border', () => {
    expect(grouped.nodes.inner.inputs).toEqual({ a: from('t.out'), b: from('u.out') });
    expect(grouped.nodes.result.inputs.color).toEqual(from('inner.out'));
    const { nodes } = grouped.subgraphs.inner;
    expect(nodes.twice.inputs).toEqual({ a: from('in.a'), b: from('in.a') });
    expect(nodes.out.inputs).toEqual({ out: from('scaled.out') });
  });

  test('ungrouping gives back the file that was grouped', () => {
    const doc = edited(grouped, (draft) => ungroupNode(draft, draft, 'inner'));
    expect(serializeDocument(doc)).toBe(serializeDocument(sum));
  });

  test('ungrouping hands an unwired port its default, and keeps a subgraph still in use', () => {
    const doc = edited(grouped, (draft) => {
      draft.nodes.second = { type: 'subgraph:inner' };
      draft.subgraphs.inner.inputs.a.default = 3;
      ungroupNode(draft, draft, 'second');
    });
    expect(doc.nodes.twice.inputs).toEqual({ a: 3, b: 3 });
    expect(Object.keys(doc.subgraphs)).toEqual(['inner']);
  });

  test('a renamed port keeps its place and its wires, inside and on every instance', () => {
    const doc = edited(nested, (draft) => {
      renamePort(draft, { subgraph: 'inner', side: 'inputs', name: 'a' }, 'clock');
      renamePort(draft, { subgraph: 'inner', side: 'outputs', name: 'out' }, 'product');
    });
    const { inner, outer } = doc.subgraphs;
    expect(Object.keys(inner.inputs)).toEqual(['clock', 'b']);
    expect(inner.nodes.twice.inputs.a).toEqual(from('in.clock'));
    expect(inner.nodes.out.inputs).toEqual({ product: from('scaled.out') });
    expect(outer.nodes.inner.inputs).toEqual({ clock: from('in.a'), b: from('u.out') });
    expect(outer.nodes.out.inputs.out).toEqual(from('inner.product'));
  });

  test('a port moves up past one other', () => {
    const ref = { subgraph: 'inner', side: 'inputs', name: 'b' };
    const doc = edited(grouped, (draft) => movePortUp(draft, ref));
    expect(Object.keys(doc.subgraphs.inner.inputs)).toEqual(['b', 'a']);
  });
});

describe('clipboard', () => {
  const paste = (doc, fragment) => edited(doc, (to) => pasteFragment(to, to, fragment, [10, 20]));

  test('a copy keeps the wires among its nodes, under fresh ids, and drops the others', () => {
    const doc = paste(sum, extractFragment(sum, sum, { nodes: ['twice', 'scaled'] }));
    expect(doc.nodes['twice-2']).toEqual({ type: 'add', at: [210, 20] });
    expect(doc.nodes['scaled-2'].inputs).toEqual({ a: from('twice-2.out') });
  });

  test('equal subgraphs are shared, and different ones of the same name are not', () => {
    const copied = extractFragment(nested, nested, { nodes: ['outer'] });
    const fragment = JSON.parse(serializeDocument(copied));
    expect(Object.keys(paste(nested, fragment).subgraphs)).toEqual(['inner', 'outer']);

    const other = edited(nested, (doc) => (doc.subgraphs.inner.nodes.twice.type = 'subtract'));
    const doc = paste(paste(other, fragment), fragment);
    expect(Object.keys(doc.subgraphs)).toEqual(['inner', 'outer', 'inner-2', 'outer-2']);
    expect(doc.nodes['outer-3'].type).toBe('subgraph:outer-2');
    expect(doc.subgraphs['outer-2'].nodes.inner.type).toBe('subgraph:inner-2');
    expect(doc.subgraphs.inner.nodes.twice.type).toBe('subtract');
  });

  test('parameters and assets travel, and do not replace those of the same name', () => {
    const withPicture = (data: string, value: number) => ({
      tidewire: 1,
      parameters: { gain: { type: 'float', value } },
      assets: { photo: { name: 'photo.png', data }, unused: { name: 'x.png', data } },
      nodes: { image: { type: 'image', inputs: { file: 'photo', gain: { parameter: 'gain' } } } },
    });
    const source = withPicture('data:;base64,AA==', 1);
    const fragment = extractFragment(source, source, { nodes: ['image'] });
    const doc = paste(withPicture('data:;base64,BB==', 2), fragment);
    expect(doc.nodes['image-2'].inputs).toEqual({ file: 'photo-2', gain: { parameter: 'gain2' } });
    expect(doc.parameters).toMatchObject({ gain: { value: 2 }, gain2: { value: 1 } });
    expect(Object.keys(doc.assets)).toEqual(['photo', 'unused', 'photo-2']);
  });
});
