import { expect, test } from 'vitest';
import { value } from '../../../src/definition/index.ts';
import { library } from '../../../src/library/library.ts';
import { from, graph, node, planOf } from '../../support/graphs.ts';

test('a port added in the middle of a node type leaves the wires of an old file as they were', () => {
  const old = graph({
    clock: node('time'),
    coords: node('uv'),
    less: node('subtract', { a: from('coords'), b: from('clock') }),
  });
  const subtract = library.nodes.get('subtract');
  const { a, b } = subtract.inputs;
  const grown = { ...subtract, inputs: { a, added: value('float', 7), b } };
  const later = { ...library, nodes: new Map([...library.nodes, ['subtract', grown]]) };
  const sourceWith = (nodes) => planOf(old, {}, nodes).passes[0].fragment.source;
  expect(sourceWith(later)).toBe(sourceWith(library));
  expect(sourceWith(later)).toMatch(/ - .*(uTime|clock)/);
});
