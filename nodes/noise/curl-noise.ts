import { defineNode, field, float, reads } from '../../src/definition/index.ts';
import type { FieldInput } from '../../src/definition/index.ts';

const keywords = ['flow field', 'swirl', 'fluid', 'wind', 'vector noise', 'divergence-free'];
const scale = float(3, 0.1, 20, { help: 'Eddies per unit.' });

const potential = (node: string, taps: number): FieldInput =>
  field(
    'float',
    { node, inputs: { scale: 1 } },
    { taps, offScreen: true, help: 'Any smooth noise. Its own scale multiplies this one.' },
  );

export default [
  defineNode({
    id: 'curl-noise',
    title: 'Curl Noise',
    help: 'A swirling flow that never bunches up or thins out. It runs along the contours of a noise.',
    keywords,
    inputs: {
      noise: potential('perlin-noise', 4),
      point: reads('point', { advanced: true }),
      scale,
    },
    outputs: { out: { type: 'vec2' } },
    glsl: ({ noise, point, scale }, g) => {
      const rise = (axis: string): string =>
        `${noise.at({ point: `$place + $nudge.${axis}` })} - ${noise.at({ point: `$place - $nudge.${axis}` })}`;
      g.code(`
        vec2 $place = ${point} * ${scale};
        vec2 $nudge = vec2(0.01, 0.0);
        float $riseX = ${rise('xy')};
        float $riseY = ${rise('yx')};`);
      return 'vec2($riseY, -$riseX) / (2.0 * $nudge.x)';
    },
  }),
  defineNode({
    id: 'curl-noise-3d',
    title: 'Curl Noise 3D',
    help: 'A swirling flow through space that never bunches up or thins out.',
    keywords,
    inputs: {
      noise: potential('perlin-noise-3d', 12),
      position: reads('position', { advanced: true }),
      scale,
    },
    outputs: { out: { type: 'vec3' } },
    glsl: ({ noise, position, scale }, g) => {
      g.code(`
        vec3 $out = vec3(0.0);
        mat3 $axes = mat3(1.0);
        // The curl of three far-apart patches of the noise: each is differenced along the other two axes.
        for (int $term = 0; $term < 12; $term++) {
          int $part = $term / 4;
          vec3 $nudge = ($term % 2 == 0 ? 1.0 : -1.0) * $axes[($part + 1 + $term / 2 % 2) % 3];
          vec3 $place = ${position} * ${scale} + float($part) * vec3(7.3, 11.7, 5.4) + 0.01 * $nudge;
          $out += cross($nudge, $axes[$part]) * ${noise.at({ position: '$place' })} / 0.02;
        }`);
      return '$out';
    },
  }),
];
