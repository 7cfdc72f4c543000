import { defineNode, float, value } from '../../src/definition/index.ts';
import type { Emitter, SceneReader } from '../../src/definition/index.ts';

const WHERE = {
  scene: {
    read: 'value',
    type: 'scene',
    optional: true,
    help: 'A finished scene, for post-processing. Without one, it reads what is behind the mesh.',
  },
  offset: value('vec2', [0, 0], { min: -0.2, max: 0.2, help: 'In screen UV.' }),
} as const;

/** Declares `$at`, the uv to read. */
function readAt(g: Emitter, offset: string): SceneReader {
  const scene = g.scene('scene');
  g.code(`vec2 $at = ${g.typeOf('scene') === 'scene' ? g.uv : g.surface.screenUv} + ${offset};`);
  return scene;
}

export default [
  defineNode({
    id: 'scene-color',
    title: 'Scene Colour',
    help: 'What was drawn before this mesh.',
    keywords: ['scene color', 'grab pass', 'screen texture', 'behind', 'opaque', 'glass'],
    inputs: WHERE,
    outputs: { out: { type: 'color' } },
    needsMesh: true,
    glsl: ({ offset }, g) => readAt(g, offset).color('$at'),
  }),
  defineNode({
    id: 'scene-depth',
    title: 'Scene Depth',
    help: 'How far away the scene is, in world units. Where nothing was drawn, it is the far plane.',
    keywords: ['z buffer', 'linear depth', 'eye depth', 'distance', 'depth view', 'debug'],
    inputs: {
      ...WHERE,
      range: float(20, 1, 200, { help: 'The depth at which the preview is black.' }),
    },
    outputs: {
      depth: { type: 'float', help: "Along the camera's axis." },
      preview: { type: 'color', help: 'White at the camera, and darker with distance.' },
      position: { type: 'vec3', help: 'The point that is seen there.' },
    },
    needsMesh: true,
    glsl: ({ offset, range }, g) => {
      const scene = readAt(g, offset);
      g.code(`float $depth = ${scene.depth('$at')};`);
      return {
        depth: '$depth',
        preview: `vec4(srgbToLinear(vec3(max(1.0 - $depth / max(${range}, 1e-4), 0.0))), 1.0)`,
        position: () => `screenToWorld(${scene.camera}, $at, $depth, uResolution)`,
      };
    },
  }),
];
