import { defineNode } from '../../src/definition/index.ts';

export default defineNode({
  id: 'water-thickness',
  title: 'Water Thickness',
  help: 'How much water lies between the surface and the scene behind it, in world units.',
  keywords: ['depth difference', 'gap', 'shallow', 'intersection', 'soft particles'],
  inputs: {},
  outputs: {
    thickness: { type: 'float', help: "The scene's linear depth less the surface's own." },
    vertical: { type: 'float', help: 'How far the point that is seen lies below the surface.' },
  },
  needsMesh: true,
  cost: 6,
  glsl: (_, g) => {
    const scene = g.scene();
    const { screenUv, depth, position } = g.surface;
    const beside = (x: number, y: number): string =>
      scene.depth(`${screenUv} + vec2(${x}, ${y}) / uResolution`);
    g.code(`
      float $behind = ${scene.depth(screenUv)};
      // On an antialiased edge, the pixel's one depth may be that of the thing in front.
      if ($behind < ${depth}) {
        $behind = max(${beside(-1, -1)}, ${beside(1, 1)});
        $behind = max($behind, max(${beside(-1, 1)}, ${beside(1, -1)}));
      }
      float $thickness = max($behind - ${depth}, 0.0);`);
    return {
      thickness: '$thickness',
      vertical: () => `$thickness * (${scene.camera}.position.y - ${position}.y) / ${depth}`,
    };
  },
});
