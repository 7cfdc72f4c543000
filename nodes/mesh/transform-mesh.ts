import { defineNode, reads, value } from '../../src/definition/index.ts';
import type { MeshFacts } from '../../src/definition/index.ts';
import { MESH_OUTPUT } from './_shape.ts';

export default defineNode({
  id: 'transform-mesh',
  title: 'Transform Mesh',
  help: 'Scales, turns and then moves a mesh. A negative scale turns it inside out, so draw both of its sides.',
  keywords: ['move', 'translate', 'rotate', 'scale', 'place', 'spin', 'turntable'],
  inputs: {
    mesh: value('mesh', { node: 'box' }),
    position: value('vec3', [0, 0, 0], { min: -10, max: 10 }),
    rotation: value('vec3', [0, 0, 0], {
      min: -180,
      max: 180,
      help: 'Degrees about x, y and z. It rolls about z, pitches about x, then turns about y.',
    }),
    scale: value('vec3', [1, 1, 1], { min: 0.01, max: 5 }),
    spin: value('vec3', [0, 0, 0], {
      min: -90,
      max: 90,
      help: 'Degrees a second, added to the rotation.',
    }),
    time: reads('time', { advanced: true }),
  },
  outputs: MESH_OUTPUT,
  mesh: (_, { upstream }) => upstream as MeshFacts,
  glsl: ({ mesh, position, rotation, scale, spin, time }, g) => {
    g.code(`
      vec3 $angles = radians(${rotation} + ${spin} * ${time});
      vec2 $pitch = sinCos($angles.x);
      vec2 $yaw = sinCos($angles.y);
      vec2 $roll = sinCos($angles.z);
      mat3 $turn = eulerRotation(vec3($pitch.x, $yaw.x, $roll.x), vec3($pitch.y, $yaw.y, $roll.y));`);
    return `placeVertex(scaleVertex(${mesh}, ${scale}), $turn, ${position})`;
  },
});
