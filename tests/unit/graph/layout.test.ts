import { describe, expect, test } from 'vitest';
import { boundsOf, frameAround, noteRect, overlaps } from '../../../src/graph/layout/boxes.ts';
import { layoutGraph, nodeSize } from '../../../src/graph/layout/layout.ts';
import { linksOf } from '../../../src/graph/links.ts';

const size = nodeSize({ form: 'card', inputs: ['a', 'b'], outputs: ['out'] });
const reading = (a?: string, b?: string) => ({
  type: 'add',
  inputs: { ...(a && { a: { from: `${a}.out` } }), ...(b && { b: { from: `${b}.out` } }) },
});

function rectsOf(graph) {
  const { nodes } = layoutGraph(graph, () => size);
  return new Map([...nodes].map(([id, [x, y]]) => [id, { ...size, x, y }]));
}

function chain(length: number) {
  const ids = Array.from({ length }, (_, index) => `n${index}`);
  return { nodes: Object.fromEntries(ids.map((id, index) => [id, reading(ids[index - 1])])) };
}

function overlapping(rects) {
  return rects.flatMap((a, index) => rects.slice(index + 1).filter((b) => overlaps(a, b)));
}

describe('nodeSize', () => {
  test('puts a lone output in the header, and rows 22 apart below it', () => {
    expect(size).toMatchObject({ width: 176, height: 28 + 4 + 44 + 4 });
    expect([...size.outputs]).toEqual([['out', 14]]);
    expect([...size.inputs.values()]).toEqual([43, 65]);
  });

  test('gives named outputs rows of their own, above the inputs', () => {
    const split = nodeSize({ form: 'card', inputs: ['value'], outputs: ['x', 'y'] });
    expect([...split.outputs.values(), ...split.inputs.values()]).toEqual([43, 65, 87]);
  });
});

describe('layoutGraph', () => {
  test('runs every wire of a small graph from left to right', () => {
    const graph = {
      nodes: { a: reading(), b: reading('a'), c: reading('a', 'b'), d: reading('c', 'a') },
    };
    const rects = rectsOf(graph);
    for (const { from, to } of linksOf(graph)) {
      expect(rects.get(from.node).x + size.width).toBeLessThan(rects.get(to.node).x);
    }
  });

  test('stacks sources in the order of the sockets that they feed', () => {
    const rects = rectsOf({ nodes: { p: reading(), q: reading(), sum: reading('q', 'p') } });
    expect(rects.get('q').y).toBeLessThan(rects.get('p').y);
  });

  test('keeps frames and loose nodes apart, even where frames read each other', () => {
    const graph = chain(24);
    graph.nodes.n9 = reading('n8', 'n2');
    const ids = Object.keys(graph.nodes);
    const members = [0, 1, 2].map((turn) => ids.filter((_, index) => (index >> 1) % 4 === turn));
    const frames = Object.fromEntries(members.map((nodes, id) => [id, { title: '', nodes }]));
    const rects = rectsOf({ ...graph, frames });
    const loose = ids.filter((id) => !members.flat().includes(id));
    const blocks = [
      ...members.map((nodes) => frameAround(nodes.map((id) => rects.get(id)))),
      ...loose.map((id) => rects.get(id)),
    ];
    expect(overlapping(blocks)).toEqual([]);
    expect(overlapping([...rects.values()])).toEqual([]);
  });

  test('wraps a chain of 1,000 nodes into a shape that fits a window', () => {
    const { width, height } = boundsOf(rectsOf(chain(1000)).values());
    expect(width / height).toBeGreaterThan(0.7);
    expect(width / height).toBeLessThan(2.5);
  });

  test('places cycles, loops and wires from nodes that are missing', () => {
    const rects = rectsOf({ nodes: { a: reading('b', 'gone'), b: reading('a', 'b') } });
    expect(rects.size).toBe(2);
    expect(overlapping([...rects.values()])).toEqual([]);
  });

  test('does not depend on the order of the nodes', () => {
    const nodes = {
      a: reading(),
      b: reading(),
      c: reading('a', 'b'),
      d: reading('b'),
      e: reading(),
    };
    const reversed = Object.fromEntries(Object.entries(nodes).reverse());
    expect(rectsOf({ nodes: reversed })).toEqual(rectsOf({ nodes }));
  });

  test('keeps notes clear of the nodes and of each other', () => {
    const notes = { a: { text: 'One\nTwo', at: [0, 0] }, b: { text: 'Three', at: [0, 0] } };
    const graph = { ...chain(3), notes };
    const placed = [...layoutGraph(graph, () => size).notes];
    const noteRects = placed.map(([id, at]) => noteRect({ ...notes[id], at }));
    expect(overlapping([...noteRects, ...rectsOf(graph).values()])).toEqual([]);
  });
});
