import { defineNode, float, value } from '../../src/definition/index.ts';

export default defineNode({
  id: 'camera',
  title: 'Camera',
  help: 'A point of view. It serves scenes and raymarchers alike.',
  keywords: ['view', 'perspective', 'eye', 'orbit', 'lens', 'fov'],
  inputs: {
    position: value('vec3', [0, 1.5, 4], { min: -20, max: 20 }),
    target: value('vec3', [0, 0, 0], { min: -20, max: 20, help: 'The point that it looks at.' }),
    fov: float(45, 10, 120, { label: 'Field of view', help: 'Vertical, in degrees.' }),
    orbit: float(0, -30, 30, { advanced: true, help: 'Degrees a second around the target.' }),
    near: float(0.1, 0.01, 10, { advanced: true, help: 'Meshes are cut off nearer than this.' }),
    far: float(200, 10, 2000, { advanced: true, help: 'Meshes are cut off farther than this.' }),
  },
  outputs: { out: { type: 'camera' } },
  glsl: ({ position, target, fov, orbit, near, far }, g) => {
    if (orbit === '0.0') return `lookAt(${position}, ${target}, ${fov}, ${near}, ${far})`;
    g.code(
      `vec3 $arm = rotateAbout(${position} - ${target}, vec3(0.0, 1.0, 0.0), radians(${orbit}) * uTime);`,
    );
    return `lookAt(${target} + $arm, ${target}, ${fov}, ${near}, ${far})`;
  },
});
