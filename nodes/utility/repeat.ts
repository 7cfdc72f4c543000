import { defineNode, integer, subgraph } from '../../src/definition/index.ts';

export default defineNode({
  id: 'repeat',
  title: 'Repeat',
  help: "Runs a subgraph several times. Each output feeds the next round's input of the same name, and an input named index counts the rounds from 0.",
  keywords: ['loop', 'for', 'iterate', 'times'],
  inputs: { subgraph: subgraph(), count: integer(4, 1, 64) },
  outputs: {},
  role: 'repeat',
});
