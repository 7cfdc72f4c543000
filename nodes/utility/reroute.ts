import { defineNode, value } from '../../src/definition/index.ts';

export default defineNode({
  id: 'reroute',
  title: 'Reroute',
  help: 'A bend in a wire. It leaves no trace in the code.',
  keywords: ['dot', 'elbow', 'knot', 'redirect'],
  inputs: { value: value('any', 0) },
  outputs: { out: { type: 'any' } },
  role: 'pass-through',
});
