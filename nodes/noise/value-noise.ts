import { defineNode, float, reads } from '../../src/definition/index.ts';

export default defineNode({
  id: 'value-noise',
  title: 'Value Noise',
  help: 'Smooth random hills from 0 to 1.',
  keywords: ['random', 'clouds', 'simple noise'],
  inputs: { point: reads('point'), scale: float(8, 0.1, 40, { help: 'Hills per unit.' }) },
  outputs: { out: { type: 'float' } },
  cost: 10,
  glsl: ({ point, scale }) => `valueNoise(${point} * ${scale})`,
});
