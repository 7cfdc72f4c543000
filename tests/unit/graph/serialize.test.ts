import { expect, test } from 'vitest';
import { parseDocument } from '../../../src/graph/file/parse.ts';
import { serializeDocument } from '../../../src/graph/file/serialize.ts';

const saved = `{
  "tidewire": 1,
  "name": "Soft \\"blocks\\"",
  "size": [616, 431],
  "parameters": {
    "zoom": { "type": "float", "label": "Zoom", "value": 1e-7, "min": 0, "max": 2 },
    "ink": { "type": "color", "value": "#427b8a" }
  },
  "nodes": {
    "coords": { "type": "uv", "at": [0, 0] },
    "tinted": {
      "type": "blend",
      "at": [240, -80],
      "inputs": { "base": { "from": "coords.out" }, "mode": "hard-light", "top": { "parameter": "ink" } }
    }
  },
  "frames": {
    "all": { "title": "All", "nodes": ["tinted", "coords"] }
  },
  "subgraphs": {
    "swap": {
      "name": "Swap",
      "inputs": {
        "y": { "type": "float" },
        "x": {}
      },
      "outputs": {},
      "nodes": {}
    }
  }
}
`;
const doc = parseDocument(saved).document;
const reversed = (record) => Object.fromEntries(Object.entries(record).reverse());

test('a saved file is saved again as it was, with parameters and ports in their order', () => {
  expect(serializeDocument(doc)).toBe(saved);
});

test('the order of edits, and what they leave empty, do not show', () => {
  const { coords, tinted } = doc.nodes;
  const nodes = {
    tinted: reversed({ ...tinted, inputs: reversed(tinted.inputs) }),
    coords: { ...coords, inputs: {}, label: undefined },
  };
  expect(serializeDocument(reversed({ ...doc, nodes, notes: {} }))).toBe(saved);
});

test('moving a node changes one line', () => {
  const nodes = { ...doc.nodes, tinted: { ...doc.nodes.tinted, at: [1, 2] } };
  const before = saved.split('\n');
  const after = serializeDocument({ ...doc, nodes }).split('\n');
  expect(after.filter((line, index) => line !== before[index])).toEqual(['      "at": [1, 2],']);
});
