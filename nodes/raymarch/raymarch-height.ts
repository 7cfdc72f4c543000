import { defineNode, field, float, integer, reads, toggle } from '../../src/definition/index.ts';

const BISECTIONS = 4;

export default defineNode({
  id: 'raymarch-height',
  title: 'Raymarch Height',
  help: 'Looks across a height field as a sea or landscape. Wire its outputs to lighting nodes.',
  keywords: [
    'ocean',
    'terrain',
    'heightfield',
    'height map',
    'ray march',
    '3d',
    'landscape',
    'horizon',
  ],
  inputs: {
    height: field(
      'float',
      { node: 'fbm', inputs: { scale: 0.6 } },
      { taps: 32, offScreen: true, help: 'Read on the ground, in world units.' },
    ),
    camera: reads('camera'),
    top: float(1, 0, 10, {
      help: 'The greatest height. Marching starts here, so it must not be too low.',
    }),
    bottom: float(0, -10, 0, { advanced: true, help: 'The least height, if that is below 0.' }),
    fadeStart: float(280, 0, 1000, {
      advanced: true,
      help: 'From this distance on, the heights sink to 0.',
    }),
    fadeEnd: float(400, 0, 1000, { advanced: true, help: 'Beyond this, the ground is level.' }),
    far: float(1200, 10, 5000, {
      advanced: true,
      help: 'Where marching gives up, and the distance given for the sky.',
    }),
    steps: integer(24, 4, 256, { advanced: true }),
    marchDetail: integer(3, 1, 9, {
      advanced: true,
      help: 'Octaves of the height field that shape the outline.',
    }),
    shadeDetail: integer(7, 1, 9, { advanced: true, help: 'Octaves that shape the normal.' }),
    thorough: toggle(false, {
      advanced: true,
      help: 'Bisects even where the ground is gentle, and takes four heights for a normal, not three.',
    }),
  },
  outputs: {
    normal: { type: 'vec3' },
    view: { type: 'vec3', help: 'From the surface towards the camera.' },
    ray: { type: 'vec3', help: 'From the camera through this pixel.' },
    height: { type: 'float', help: 'Of the point that the ray meets.' },
    distance: { type: 'float' },
    position: { type: 'vec3' },
    hit: { type: 'float', help: '1 on the surface, 0 in the sky.' },
  },
  cost: 100,
  glsl: (
    {
      height,
      camera,
      top,
      bottom,
      fadeStart,
      fadeEnd,
      far,
      steps,
      marchDetail,
      shadeDetail,
      thorough,
    },
    g,
  ) => {
    const fadeAt = (range: string): string => `smoothRamp(${fadeEnd}, ${fadeStart}, ${range})`;
    const gapAt = (range: string): string =>
      `$probe.y - ${fadeAt(range)} * ${height.at({ position: '$probe', detail: String(marchDetail) })}`;
    // Over a short and gentle stretch, the ground is as good as straight.
    const isRough = thorough ? '' : ' && $gaps.x - $gaps.y > 0.1 + 0.006 * $above';
    g.code(`
      vec3 $eye = ${camera}.position;
      vec3 $ray = cameraRay(${camera}, ${g.point});
      // Only the stretch between the greatest and the least height can meet the surface.
      bool $falls = $ray.y < 0.0;
      float $descent = max(abs($ray.y), 1e-6);
      float $above = $falls ? max($eye.y - ${top}, 0.0) / $descent : 0.0;
      float $below = max($falls ? $eye.y - min(${bottom}, 0.0) : ${top} - $eye.y, 0.0) / $descent;
      // A falling ray is underground at the end of that stretch, so it hits even if the steps run out.
      bool $lands = $falls;
      float $range = $above;
      // How far the ray is over the ground at those two places.
      vec2 $gaps = vec2(1e3, -1e3);
      for (int $stride = 0; $stride < ${steps} && $range < min($below, ${far}); $stride++) {
        vec3 $probe = $eye + $ray * $range;
        float $gap = ${gapAt('$range')};
        if ($gap < 0.01) {
          $lands = true;
          $below = $range;
          $gaps.y = $gap - 0.01;
          break;
        }
        $above = $range;
        $gaps.x = $gap - 0.01;
        $range += max(0.5 * $gap, 0.1 + 0.01 * $range);
      }
      ${thorough ? '$gaps = vec2(1.0, -1.0);' : ''}
      // Bisect between the last point above the surface and the first one below it.
      for (int $halving = 0; $halving < ${BISECTIONS} && $lands${isRough}; $halving++) {
        $range = 0.5 * ($above + $below);
        vec3 $probe = $eye + $ray * $range;
        float $gap = ${gapAt('$range')} - 0.01;
        if ($gap < 0.0) {
          $below = $range;
          $gaps.y = $gap;
        } else {
          $above = $range;
          $gaps.x = $gap;
        }
      }
      $range = $lands ? mix($above, $below, $gaps.x / ($gaps.x - $gaps.y)) : ${far};
      vec3 $position = $eye + $ray * $range;`);
    if (g.wants('normal')) {
      const shadeAt = (offset: string): string =>
        height.at({ position: `$position ${offset}`, detail: String(shadeDetail) });
      const falls = thorough
        ? `float $fallX = ${shadeAt('- $reach.xyy')} - ${shadeAt('+ $reach.xyy')};
          float $fallZ = ${shadeAt('- $reach.yyx')} - ${shadeAt('+ $reach.yyx')};`
        : `// They stand at the corners of a triangle around the point.
          float $west = ${shadeAt('+ $reach.x * vec3(-1.0, 0.0, -0.577)')};
          float $east = ${shadeAt('+ $reach.x * vec3(1.0, 0.0, -0.577)')};
          float $south = ${shadeAt('+ 1.154 * $reach.yyx')};
          float $fallX = $west - $east;
          float $fallZ = ($west + $east - 2.0 * $south) / 1.731;`;
      g.code(`
        vec3 $normal = vec3(0.0, 1.0, 0.0);
        float $relief = $lands ? ${fadeAt('$range')} : 0.0;
        if ($relief > 0.0) {
          // The neighbours move apart with distance, which smooths what a pixel cannot resolve.
          vec2 $reach = vec2(max(0.05 / ${g.size}.y * pow(max($range, 1e-3), 1.55), 0.002), 0.0);
          ${falls}
          $normal = normalize(vec3($relief * $fallX, 2.0 * $reach.x, $relief * $fallZ));
        }`);
    }
    return {
      normal: '$normal',
      view: '-$ray',
      ray: '$ray',
      height: '$position.y',
      distance: `min($range, ${far})`,
      position: '$position',
      hit: 'float($lands)',
    };
  },
});
