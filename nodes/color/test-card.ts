import { defineNode } from '../../src/definition/index.ts';
import { colorOut } from './_shared.ts';

export default defineNode({
  id: 'test-card',
  title: 'Test Card',
  help: 'Hues, greys and hard edges, for judging an effect.',
  keywords: ['chart', 'bars', 'calibration', 'ramp', 'reference'],
  inputs: {},
  outputs: colorOut,
  cost: 8,
  glsl: (_, g) => `vec4(testCard(${g.uv}, ${g.point}), 1.0)`,
});
