import { defineNode, float, reads } from '../../src/definition/index.ts';

export default defineNode({
  id: 'fresnel',
  title: 'Fresnel',
  help: 'The share of light that a surface reflects. It rises to 1 where the surface is seen edge on.',
  keywords: ['schlick', 'rim', 'edge', 'grazing', 'facing', 'reflectance'],
  inputs: {
    normal: reads('normal'),
    view: reads('view'),
    f0: float(0.02, 0, 1, {
      label: 'Head on',
      help: 'The share seen face on: ((n − 1) / (n + 1))², which is 0.02 for water and 0.04 for glass.',
    }),
  },
  outputs: { out: { type: 'float' } },
  glsl: ({ normal, view, f0 }) => `schlick(dot(${normal}, ${view}), ${f0})`,
});
