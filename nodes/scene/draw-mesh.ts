import { choice, defineNode, field, float, toggle, value } from '../../src/definition/index.ts';

export default defineNode({
  id: 'draw-mesh',
  title: 'Draw Mesh',
  help: 'Draws a mesh into a scene. Draw opaque meshes first, and those that show what is behind them last.',
  keywords: ['render', 'material', 'object', 'geometry', '3d', 'displace', 'vertex'],
  inputs: {
    scene: value('scene', { node: 'scene' }),
    mesh: value('mesh', { node: 'plane' }),
    color: value(
      'color',
      { reads: 'meshColor' },
      { label: 'Colour', help: 'Shown as it is. Put a lighting node before it for shading.' },
    ),
    opacity: float(1, 0, 1),
    displacement: field('T', 0, {
      offScreen: true,
      min: -1,
      max: 1,
      help: 'A number moves each vertex along its normal; a vec3 moves it by that much.',
    }),
    normals: choice(['rebuilt', 'mesh', 'flat'], 'rebuilt', {
      help: "From displaced neighbours, the mesh's own, or one for each triangle.",
    }),
    epsilon: float(0.02, 0.001, 0.5, {
      advanced: true,
      help: 'How far away the neighbours of a rebuilt normal are.',
    }),
    side: choice(['front', 'back', 'both'], 'front', { advanced: true }),
    depthTest: toggle(true, { advanced: true, help: 'Whether nearer meshes hide it.' }),
    depthWrite: toggle(true, { advanced: true, help: 'Whether it hides what is drawn later.' }),
    blend: choice(['normal', 'add'], 'normal', { advanced: true }),
    mapping: choice(['auto', 'uv', 'ground'], 'auto', {
      advanced: true,
      help: 'What 2D patterns follow. Planes and terrain use the ground, and other meshes their uv.',
    }),
    fog: toggle(true, { advanced: true, help: "Whether the scene's fog covers it." }),
  },
  outputs: { out: { type: 'scene' } },
  role: 'draw',
});
