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
      float $before = 0.0;
      for (int $i = 1; $i <= ${steps}; $i++) {
        // Steps grow, as what is near needs the most care.
        float $share = float($i) / ${steps}.0;
        vec2 $span = vec2($before, ${reach} * $share * $share * $share + 0.02 * float($i));
        $before = $span.y;
        vec3 $probe = ${position} + $ray * $span.y;
        vec2 $at = worldToScreen(${scene.camera}, $probe, uResolution);
        if (cameraDepth(${scene.camera}, $probe) < ${scene.depth('$at')}) continue;

        float $stride = $span.y - $span.x;
        for (int $halving = 0; $halving < 5; $halving++) {
          float $middle = 0.5 * ($span.x + $span.y);
          $probe = ${position} + $ray * $middle;
          $at = worldToScreen(${scene.camera}, $probe, uResolution);
          $span = cameraDepth(${scene.camera}, $probe) < ${scene.depth('$at')} ? vec2($middle, $span.y) : vec2($span.x, $middle);
        }
        $probe = ${position} + $ray * $span.y;
        $at = worldToScreen(${scene.camera}, $probe, uResolution);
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
