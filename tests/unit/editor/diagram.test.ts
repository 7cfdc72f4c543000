import { produce } from 'immer';
import { describe, expect, test } from 'vitest';
import { analyze } from '../../../src/compiler/compile.ts';
import { sameProgram } from '../../../src/editor/model/program.ts';
import { buildDiagram } from '../../../src/editor/model/diagram-wires.ts';
import { locate, resolveScope } from '../../../src/editor/model/scope.ts';
import { tidyDocument, withAllPlaced } from '../../../src/editor/model/tidy.ts';
import { bestPort, refusalsFor } from '../../../src/editor/model/wiring.ts';
import { contains, grow, overlaps } from '../../../src/graph/layout/boxes.ts';
import { library } from '../../../src/library/library.ts';
import { templates } from '../../../src/library/templates.ts';
import { from, graph, node } from '../../support/graphs.ts';

function diagramOf(doc, previous?) {
  return buildDiagram(resolveScope(doc, library, []), analyze(doc, library), previous);
}

const doc = withAllPlaced(
  graph({
    uv: node('uv'),
    place: node('position'),
    parts: node('split', { value: from('uv') }),
    sum: node('add', { a: from('uv') }),
    other: node('number'),
    shown: node('multiply', { a: from('sum') }),
  }),
  library,
);

describe('the diagram', () => {
  test('keeps every item that an edit did not touch', () => {
    const before = diagramOf(doc);
    const after = diagramOf(
      produce(doc, (draft) => void (draft.nodes.sum.inputs.b = 2)),
      before,
    );
    const changed = (kind) =>
      [...after[kind].keys()].filter((id) => after[kind].get(id) !== before[kind].get(id));
    expect([changed('nodes'), changed('wires')]).toEqual([['sum'], []]);
  });

  test('follows a move in a large graph without asking the compiler about any node', () => {
    const chain = Array.from({ length: 300 }, (_, index) => [
      `n${index}`,
      node('add', { a: index ? from(`n${index - 1}`) : 0 }, { at: [index * 240, 0] }),
    ]);
    const large = withAllPlaced(graph(Object.fromEntries(chain)), library);
    const analysis = analyze(large, library);
    const before = buildDiagram(resolveScope(large, library, []), { ...analysis, analysis });
    const moved = produce(large, (draft) => void (draft.nodes.n7.at[1] = 30));
    const facts = { ...analysis, analysis, portTypes: () => expect.unreachable() };
    const after = buildDiagram(resolveScope(moved, library, []), facts, before);
    const afresh = diagramOf(moved);
    expect(after.nodes).toEqual(afresh.nodes);
    const rerouted = [...after.wires].filter(([id, wire]) => wire !== before.wires.get(id));
    for (const [id, wire] of rerouted) expect(wire).toEqual(afresh.wires.get(id));
    expect(rerouted.map(([id]) => id).sort()).toEqual(['n7.a', 'n8.a']);
  });

  test('gives generic wires their types, and names conversions', () => {
    expect(diagramOf(doc).wires.get('result.color')).toMatchObject({
      type: 'vec2',
      conversion: 'as red and green',
    });
  });

  test('only what the compiler reads makes a new program', () => {
    const isSame = (recipe) =>
      sameProgram(
        doc,
        produce(doc, (draft) => void recipe(draft.nodes.sum)),
      );
    expect(isSame((sum) => Object.assign(sum, { at: [5, 5], collapsed: true }))).toBe(true);
    expect(isSame((sum) => (sum.bypass = true))).toBe(false);
    expect(isSame((sum) => (sum.inputs.b = 1))).toBe(false);
  });

  test('a path of the compiler’s leads to the deepest node that can be shown', () => {
    const blurred = graph({ glow: node('bloom'), dots: node('halftone') });
    const inner = locate(blurred, library, ['glow', 'out']);
    expect([inner.scope.path, inner.node]).toEqual([['glow'], 'out']);
    expect(locate(blurred, library, ['dots', '(source)']).node).toBe('dots');
  });
});

describe('wiring', () => {
  const ref = (text: string) => ({ node: text.split('.')[0], port: text.split('.')[1] });
  test.each([
    ['other.out', 'sum.b', undefined],
    ['uv.out', 'other.value', 'Value takes a number, not a vec2.'],
    ['place.out', 'sum.b', 'Add has a vec2 already, which does not combine with a vec3.'],
    ['place.out', 'sum.a', undefined],
    ['parts.z', 'other.value', 'A vec2 has no z.'],
    ['shown.out', 'sum.b', expect.stringContaining('loop')],
  ])('%s to %s, from either end', (output, input, refusal) => {
    const diagram = diagramOf(doc);
    expect(refusalsFor(diagram, { ...ref(output), side: 'outputs' })(ref(input))).toEqual(refusal);
    expect(refusalsFor(diagram, { ...ref(input), side: 'inputs' })(ref(output))).toEqual(refusal);
  });

  test.each([
    ['halftone', 'float', 'source'],
    ['blend', 'color', 'base'],
    ['draw-mesh', 'mesh', 'mesh'],
    ['add', 'camera', undefined],
  ])('%s takes a %s at %s', (id, type, port) => {
    expect(bestPort(library.nodes.get(id), 'inputs', type)).toBe(port);
  });
});

describe.each([...templates])('%s', (_, template) => {
  const overlapping = (items) =>
    items.flatMap((a, index) =>
      items
        .slice(index + 1)
        .filter((b) => overlaps(a.rect, b.rect))
        .map((b) => `${a.id} on ${b.id}`),
    );

  test('has no node, note or frame on another (npm run tidy mends that)', () => {
    const { nodes, notes, frames } = diagramOf(withAllPlaced(template, library));
    expect(overlapping([...nodes.values(), ...notes.values()])).toEqual([]);
    expect(overlapping([...frames.values()])).toEqual([]);
  });

  test('once tidied, has few wires behind a node', () => {
    const { nodes, wires } = diagramOf(tidyDocument(template, library));
    const isCovered = (point) =>
      [...nodes.values()].some(({ rect }) => contains(grow(rect, -4), point));
    const hidden = [...wires.values()].filter(({ path }) => path.points.some(isCovered));
    expect(hidden.length).toBeLessThanOrEqual(wires.size / 10);
  });
});
