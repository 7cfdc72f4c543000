import { Ajv2020 } from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { produce } from 'immer';
import { expect, test } from 'vitest';
import schema from '../../../docs/tidewire.schema.json';
import { compile } from '../../../src/compiler/compile.ts';
import { extractFragment, pasteFragment } from '../../../src/graph/editing/clipboard.ts';
import {
  addFrame,
  addNode,
  addNote,
  connect,
  moveItems,
  removeItems,
  setInput,
} from '../../../src/graph/editing/edits.ts';
import { groupNodes, ungroupNode } from '../../../src/graph/editing/grouping.ts';
import { record, redo, startHistory, undo } from '../../../src/graph/editing/history.ts';
import { parseDocument } from '../../../src/graph/file/parse.ts';
import { serializeDocument } from '../../../src/graph/file/serialize.ts';
import { library } from '../../../src/library/library.ts';
import { templates } from '../../../src/library/templates.ts';
import { randomGraph, runs } from '../../support/random-graph.ts';

const template = fc.constantFrom(...templates.values());
const matchesSchema = new Ajv2020({ allowUnionTypes: true }).compile(schema);

const EDITS = [
  (doc, a, b, text) => addNode(doc, { type: 'add', label: text }, text),
  (doc, a) => removeItems(doc, { nodes: [a] }),
  (doc, a, b) => connect(doc, { node: a, port: 'out' }, { node: b, port: 'a' }),
  (doc, a, b, text) => setInput(doc, { node: a, port: 'b' }, text),
  (doc, a) => setInput(doc, { node: a, port: Object.keys(doc.nodes[a].inputs ?? {})[0] ?? 'a' }),
  (doc, a, b) => moveItems(doc, { nodes: [a, b] }, [3, -7]),
  (doc, a, b, text) => addFrame(doc, [a, b], text),
  (doc, a, b, text) => addNote(doc, text, [0, 0]),
  (doc, a, b, text) => groupNodes(doc, doc, [...new Set([a, b])], { name: text }),
  (doc) =>
    ungroupNode(
      doc,
      doc,
      Object.keys(doc.nodes).find((id) => doc.nodes[id].type.startsWith('subgraph:')) ?? '',
    ),
  (doc, a, b) => pasteFragment(doc, doc, extractFragment(doc, doc, { nodes: [a, b] }), [10, 10]),
];

const userText = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.constantFrom('__proto__', 'constructor', '7', 'a.b', ''),
);
const edits = fc.array(fc.tuple(fc.constantFrom(...EDITS), fc.nat(), fc.nat(), userText), {
  maxLength: 12,
});

function edited(start, steps) {
  return steps.reduce((history, [edit, a, b, text]) => {
    const ids = Object.keys(history.doc.nodes);
    if (ids.length === 0) return history;
    const doc = produce(
      history.doc,
      (draft) => void edit(draft, ids[a % ids.length], ids[b % ids.length], text),
    );
    return record(history, doc, { label: 'Edit', before: null, after: null });
  }, startHistory(start));
}

test('any sequence of edits undoes, and redoes, to the identical file', () => {
  const property = fc.property(template, edits, (start, steps) => {
    const end = edited(start, steps);
    const undone = end.done.reduce(undo, end);
    expect(serializeDocument(undone.doc)).toBe(serializeDocument(start));
    expect(serializeDocument(end.done.reduce(redo, undone).doc)).toBe(serializeDocument(end.doc));
  });
  fc.assert(property, runs(100));
});

test('save then open is the identity, and what is saved matches the JSON Schema', () => {
  const property = fc.property(fc.oneof(template, randomGraph(5)), edits, (start, steps) => {
    const { doc } = edited(start, steps);
    const saved = serializeDocument(doc);
    const { document: opened, diagnostics } = parseDocument(new TextEncoder().encode(saved));
    expect(diagnostics).toEqual([]);
    expect(serializeDocument(opened)).toBe(saved);
    expect(compile(opened, library).plan).toEqual(compile(doc, library).plan);
    expect(matchesSchema(JSON.parse(saved)), JSON.stringify(matchesSchema.errors)).toBe(true);
  });
  fc.assert(property, runs(60));
});

function expectPlanOrCause(text) {
  const { document: doc, diagnostics } = parseDocument(text);
  const result = doc ? compile(doc, library) : { diagnostics };
  if (!result.plan)
    expect(
      result.diagnostics.some(
        ({ severity, message }) => severity === 'error' && message.length > 10,
      ),
    ).toBe(true);
}

test('a file with damaged text gives a plan or a cause, never an exception', () => {
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(6), fc.string({ maxLength: 3 })), {
    minLength: 1,
    maxLength: 3,
  });
  const property = fc.property(template, fc.noBias(damage), (doc, changes) => {
    const spoil = (text, [at, length, insert]) =>
      text.slice(0, at % text.length) + insert + text.slice((at % text.length) + length);
    expectPlanOrCause(changes.reduce(spoil, serializeDocument(doc)));
  });
  fc.assert(property, runs(300));
});

function slotsOf(value) {
  if (typeof value !== 'object' || value === null) return [];
  return Object.keys(value).flatMap((key) =>
    key === 'at' ? [] : [[value, key], ...slotsOf(value[key])],
  );
}

test('a file with any value in any place gives a plan or a cause, never an exception', () => {
  const odd = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    userText,
    fc.constantFrom(...library.nodes.keys()),
    fc.constantFrom(1e308, -1, 0.5, [], {}, { from: '' }),
  );
  const swaps = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.option(odd, { freq: 2 })), {
    minLength: 1,
    maxLength: 2,
  });
  const property = fc.property(template, fc.noBias(swaps), (doc, changes) => {
    const copy = structuredClone(doc);
    const slots = slotsOf(copy);
    for (const [to, source, value] of changes) {
      const [[holder, key], [other, otherKey]] = [
        slots[to % slots.length],
        slots[source % slots.length],
      ];
      holder[key] = value ?? structuredClone(other[otherKey]);
    }
    expectPlanOrCause(JSON.stringify(copy));
  });
  fc.assert(property, runs(500));
});
