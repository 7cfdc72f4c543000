import { defineNode, delayed } from '../../src/definition/index.ts';

export default defineNode({
  id: 'previous-frame',
  title: 'Previous Frame',
  help: 'Its source as it was one frame ago. It starts as transparent black, and is the way to close a cycle.',
  keywords: ['feedback', 'delay', 'history', 'last frame', 'simulation', 'backbuffer'],
  inputs: { source: delayed('T', { node: 'value-noise' }) },
  outputs: { out: { type: 'T' } },
  onlyDelays: true,
  glsl: ({ source }, g) => source.at(g.uv),
});
