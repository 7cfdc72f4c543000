import { choice, color, defineNode, field, float, value } from '../../src/definition/index.ts';

export default defineNode({
  id: 'scene',
  title: 'Scene',
  help: 'An empty scene with a camera, light and background. Chain Draw Mesh nodes after it.',
  keywords: ['3d', 'world', 'stage', 'environment', 'fog', 'ambient'],
  inputs: {
    camera: value('camera', { node: 'camera' }),
    sun: value('light', { node: 'sun' }),
    background: field('color', '#20242c', {
      offScreen: true,
      help: 'Also what meshes reflect. A Sky or Cube Map turns with the camera.',
    }),
    ambient: color('#666c78', { help: 'Light that comes from everywhere.' }),
    fog: choice(['none', 'color', 'background'], 'none', {
      help: 'What distant meshes fade into.',
    }),
    fogColor: color('#c8dbe0', { label: 'Fog colour', advanced: true }),
    fogDensity: float(0.03, 0, 0.3, {
      advanced: true,
      help: 'At a distance of 1 / density, fog covers 63%.',
    }),
  },
  outputs: { out: { type: 'scene' } },
  role: 'scene',
});
