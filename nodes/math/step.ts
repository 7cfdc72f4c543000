import { defineNode, value } from '../../src/definition/index.ts';

export default defineNode({
  id: 'step',
  title: 'Step',
  help: '0 below the edge, and 1 from there on.',
  keywords: ['threshold', 'cutoff', 'binary'],
  inputs: { edge: value('T', 0.5, { min: 0, max: 1 }), value: value('T', 0, { min: 0, max: 1 }) },
  outputs: { out: { type: 'T' } },
  alpha: 'max',
  cost: 1,
  glsl: ({ edge, value }) => `step(${edge}, ${value})`,
});
