import { defineNode, float } from '../../src/definition/index.ts';
import { SURFACE_COLOR } from './_lit.ts';

export default defineNode({
  id: 'unlit',
  title: 'Unlit',
  help: 'A colour that no light changes. Above a strength of 1 it glows, for a bloom to pick up.',
  keywords: ['emission', 'emissive', 'flat', 'material', 'basic', 'glow'],
  inputs: { color: SURFACE_COLOR, strength: float(1, 0, 8) },
  outputs: { out: { type: 'color' } },
  cost: 1,
  glsl: ({ color, strength }) => `vec4(${color}.rgb * ${strength}, ${color}.a)`,
});
