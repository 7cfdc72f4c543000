import { defineNode, value } from '../../src/definition/index.ts';

const AXES = ['x', 'y', 'z', 'w'];

export default defineNode({
  id: 'split',
  title: 'Split',
  help: 'The components of a vector. For a colour they are linear red, green, blue and alpha.',
  keywords: ['separate', 'channels', 'components', 'xyz', 'rgba', 'break'],
  inputs: { value: value('T', [0.25, 0.5, 0.75, 1]) },
  outputs: Object.fromEntries(
    AXES.map((axis, index) => [axis, { type: 'float', needsComponents: index + 1 }]),
  ),
  cost: 0,
  glsl: ({ value }, g) =>
    Object.fromEntries(AXES.map((axis) => [axis, g.T === 'float' ? value : `${value}.${axis}`])),
});
