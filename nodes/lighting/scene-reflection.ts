import { defineNode, float, integer, reads, value } from '../../src/definition/index.ts';

export default defineNode({
  id: 'scene-reflection',
  title: 'Scene Reflection',
  help: 'Mirrors the meshes that were drawn before this one. It finds only what is in the picture.',
  keywords: ['ssr', 'screen space reflection', 'mirror', 'water', 'floor'],
  inputs: {
    normal: reads('normal'),
    fallback: value(
      'color',
      { node: 'reflection', inputs: { upwards: true } },
      { help: 'Shown where the ray meets nothing.' },
    ),
    reach: float(30, 1, 200, { help: 'How far the ray goes, in world units.' }),
    steps: integer(24, 4, 96, { advanced: true, help: 'More find thinner things.' }),
  },
  outputs: { out: { type: 'color' } },
  needsMesh: true,
  cost: 60,
  glsl: ({ normal, fallback, reach, steps }, g) => {
    const scene = g.scene();
    const { position, view } = g.surface;
    g.code(`
      vec3 $ray = reflect(-${view}, ${normal});
      vec4 $out = ${fallback};
      float $taken = 0.0;
      vec2 $stretch = vec2(0.0);
      while ($taken < ${steps}.0) {
        // The search has a loop of its own, so that pixels do not wait for each other's bisections.
        bool $isBehind = false;
        while ($taken < ${steps}.0 && !$isBehind) {
          $taken += 1.0;
          // Steps grow, as what is near needs the most care.
          float $share = $taken / ${steps}.0;
          $stretch = vec2($stretch.y, ${reach} * $share * $share * $share + 0.02 * $taken);
          vec3 $ahead = ${position} + $ray * $stretch.y;
          vec2 $seen = worldToScreen(${scene.camera}, $ahead, uResolution);
          $isBehind = cameraDepth(${scene.camera}, $ahead) >= ${scene.depth('$seen')};
        }
        if (!$isBehind) break;

        vec2 $span = $stretch;
        float $stride = $span.y - $span.x;
        for (int $halving = 0; $halving < 5; $halving++) {
          float $middle = 0.5 * ($span.x + $span.y);
          vec3 $probe = ${position} + $ray * $middle;
          vec2 $at = worldToScreen(${scene.camera}, $probe, uResolution);
          $span = cameraDepth(${scene.camera}, $probe) < ${scene.depth('$at')} ? vec2($middle, $span.y) : vec2($span.x, $middle);
        }
        vec3 $probe = ${position} + $ray * $span.y;
        vec2 $at = worldToScreen(${scene.camera}, $probe, uResolution);
        float $found = ${scene.depth('$at')};
        // Far behind what is seen there, the ray has passed it by.
        if (cameraDepth(${scene.camera}, $probe) - $found > 0.1 + 0.5 * $stride + 0.03 * $span.y) continue;
        float $inPicture = smoothstep(0.0, 0.06, 1.0 - $at.y) * step(0.0, $at.y) * step(abs($at.x - 0.5), 0.55);
        $out = mix($out, ${scene.color('$at')}, $inPicture);
        break;
      }`);
    return '$out';
  },
});
