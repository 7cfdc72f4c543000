import { defineNode } from '../../src/definition/index.ts';

export default defineNode({
  id: 'time',
  title: 'Time',
  help: 'Seconds since the start.',
  keywords: ['clock', 'animate', 'seconds'],
  inputs: {},
  outputs: { out: { type: 'float' } },
  cost: 0,
  glsl: () => 'uTime',
});
