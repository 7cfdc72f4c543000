import { defineNode, float, toggle, value } from '../../src/definition/index.ts';
import { THICKNESS } from './_water.ts';

export default defineNode({
  id: 'refraction',
  title: 'Refraction',
  help: 'The scene behind the water, bent by its ripples. Nothing that is out of the water bleeds in.',
  keywords: ['distort', 'safe refraction', 'glass', 'scene colour', 'underwater'],
  inputs: {
    normal: value(
      'vec3',
      { node: 'normal-map', output: 'tangent' },
      { min: -1, max: 1, help: 'In tangent space.' },
    ),
    strength: float(0.04, 0, 0.3, { help: 'The shift in screen UV for a normal that lies flat.' }),
    deep: float(2, 0.1, 10, {
      advanced: true,
      help: 'The thickness at which the shift is one and a half times as large.',
    }),
    guard: toggle(true, {
      help: 'Looks straight through wherever the shift lands on something in front of the water.',
    }),
    level: toggle(true, {
      advanced: true,
      help: 'The guard also keeps out what is higher than the surface. Turn it off for glass.',
    }),
    thickness: { ...THICKNESS, advanced: true },
  },
  outputs: {
    color: { type: 'color', label: 'Colour' },
    thickness: { type: 'float', help: 'Of the water in front of that colour.' },
  },
  needsMesh: true,
  cost: 16,
  glsl: ({ normal, strength, deep, guard, level, thickness }, g) => {
    const scene = g.scene();
    const { screenUv, depth, position } = g.surface;
    g.code(`
      vec2 $bent = ${screenUv} + ${normal}.xy * ${strength} * (1.0 + 0.5 * clamp(${thickness} / max(${deep}, 1e-4), 0.0, 1.0));
      float $behind = ${scene.depth('$bent')};
      float $thickness = max($behind - ${depth}, 0.0);`);
    if (guard) {
      const isAbove = ` || screenToWorld(${scene.camera}, $bent, $behind, uResolution).y > ${position}.y`;
      g.code(`
        // Filtering and antialiasing carry a colour up to a pixel and a half past its depth.
        for (int $corner = 0; $corner < 4; $corner++) {
          vec2 $near = $bent + (3.0 * vec2($corner % 2, $corner / 2) - 1.5) / uResolution;
          $behind = min($behind, ${scene.depth('$near')});
        }
        if ($behind < ${depth}${level ? isAbove : ''}) {
          $bent = ${screenUv};
          $thickness = ${thickness};
        }`);
    }
    return { color: () => scene.color('$bent'), thickness: '$thickness' };
  },
});
