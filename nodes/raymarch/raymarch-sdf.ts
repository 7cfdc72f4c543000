import { defineNode, field, float, integer, reads } from '../../src/definition/index.ts';
import type { Emitter, FieldReader } from '../../src/definition/index.ts';

const ray = (help: string) =>
  ({ read: 'value', type: 'vec3', optional: true, advanced: true, help }) as const;

function march(g: Emitter, shape: FieldReader, steps: number, far: string, stride: string): void {
  g.code(`
    float $distance = 0.0;
    for (int $step = 0; $step < ${steps} && $distance < ${far}; $step++) {
      float $gap = ${shape.at({ position: '$origin + $distance * $direction' })};
      $distance += ${stride} * $gap;
      if (abs($gap) < 2e-4 * (1.0 + $distance) || $distance < 0.0) break;
    }
    // A ray that ran out of steps was grazing a surface, so it counts as a hit.
    float $hit = float($distance < ${far});
    $distance = clamp($distance, 0.0, ${far});
    vec3 $position = $origin + $distance * $direction;`);
}

function findNormal(g: Emitter, shape: FieldReader): void {
  g.code(`
    // The slope, from the corners of a small tetrahedron.
    vec3 $slope = vec3(0.0);
    for (int $index = 0; $index < 4 && $hit > 0.0; $index++) {
      vec3 $corner = 2.0 * vec3($index & 1, $index >> 1, $index == 0 || $index == 3) - 1.0;
      $slope += $corner * ${shape.at({ position: '$position + 3e-4 * (1.0 + $distance) * $corner' })};
    }
    vec3 $normal = $slope == vec3(0.0) ? -$direction : safeNormalize($slope);`);
}

function castShadow(
  g: Emitter,
  shape: FieldReader,
  steps: number,
  sun: string,
  softness: string,
  far: string,
): void {
  g.code(`
    // How widely the way to the sun clears the shape, as a share of the width of the penumbra.
    float $clearance = 1.0;
    vec3 $lifted = $position + 2e-3 * (1.0 + $distance) * $normal;
    float $reach = 0.02;
    for (int $probe = 0; $probe < ${steps} && $hit > 0.0 && $clearance > 0.0 && $reach < ${far}; $probe++) {
      float $room = ${shape.at({ position: `$lifted + $reach * ${sun}.direction` })};
      float $cone = max(${softness}, 1e-3) * $reach;
      $clearance = min($clearance, $room / $cone);
      // Short steps in the penumbra, where long ones would leave bands.
      $reach += max(max($room - $cone, 0.5 * $room), 0.004 * (1.0 + $reach));
    }
    float $shadow = smoothstep(0.0, 1.0, $clearance);`);
}

function occlude(g: Emitter, shape: FieldReader, radius: string): void {
  g.code(`
    // In the open, a point above the surface is as far from the shape as it is high.
    float $occlusion = 1.0;
    for (int $level = 1; $level <= 5 && $hit > 0.0; $level++) {
      float $height = max(${radius}, 1e-3) * float($level * $level) / 25.0;
      $occlusion -= 0.2 * clamp(1.0 - ${shape.at({ position: '$position + $height * $normal' })} / $height, 0.0, 1.0);
    }`);
}

export default defineNode({
  id: 'raymarch-sdf',
  title: 'Raymarch SDF',
  help: 'Draws a 3D distance shape, with soft shadows and occlusion. Use its simply lit picture, or wire the other outputs to lighting nodes.',
  keywords: [
    'sphere tracing',
    'render',
    'signed distance',
    '3d',
    'ambient occlusion',
    'soft shadow',
    'ray march',
  ],
  inputs: {
    shape: field(
      'float',
      { node: 'sdf-torus', inputs: { radius: 0.9, thickness: 0.7 } },
      { taps: 64, offScreen: true, help: 'The distance of a 3D shape.' },
    ),
    color: field('color', '#e8ddd0', {
      label: 'Colour',
      offScreen: true,
      help: 'It is read where the ray lands.',
    }),
    camera: reads('camera'),
    sun: reads('sun'),
    ambient: reads('ambient', { advanced: true }),
    softness: float(0.1, 0, 0.5, { label: 'Shadow softness' }),
    occlusionRadius: float(0.5, 0.01, 2, { help: 'How far a surface shades its neighbours.' }),
    steps: integer(96, 8, 512, { advanced: true }),
    far: float(30, 1, 200, { advanced: true, help: 'Rays give up at this distance.' }),
    stride: float(1, 0.1, 1, {
      advanced: true,
      help: 'Lower it if a distorted shape shows holes.',
    }),
    origin: ray('Starts the rays here and not at the camera, as for a reflection.'),
    direction: ray('Sends the rays this way and not through the picture.'),
  },
  outputs: {
    out: { type: 'color', help: 'Matt and lit, and clear where rays miss.' },
    hit: { type: 'float', help: '1 on the shape.' },
    color: { type: 'color', label: 'Colour', help: 'Of the surface, unlit.' },
    position: { type: 'vec3' },
    normal: { type: 'vec3' },
    view: { type: 'vec3', help: 'From the surface back along the ray.' },
    distance: { type: 'float', help: 'Along the ray.' },
    shadow: { type: 'float', help: '1 in the sun and 0 in full shadow.' },
    occlusion: { type: 'float', help: '1 in the open, and less in creases.' },
    sun: { type: 'light', help: 'Dimmed by the shadow, for a lighting node.' },
    ambient: { type: 'color', help: 'Dimmed by the occlusion, for a lighting node.' },
  },
  cost: 40,
  glsl: (inputs, g) => {
    const { shape, camera, sun, steps, far } = inputs;
    const needs = (...outputs: string[]): boolean =>
      ['out', ...outputs].some((output) => g.wants(output));
    g.code(`
      vec3 $origin = ${inputs.origin ?? `${camera}.position`};
      vec3 $direction = ${inputs.direction ? `safeNormalize(${inputs.direction})` : `cameraRay(${camera}, ${g.point})`};`);
    march(g, shape, steps, far, inputs.stride);
    if (needs('normal', 'shadow', 'sun', 'occlusion', 'ambient')) findNormal(g, shape);
    if (needs('shadow', 'sun')) castShadow(g, shape, steps, sun, inputs.softness, far);
    if (needs('occlusion', 'ambient')) occlude(g, shape, inputs.occlusionRadius);
    if (needs('color')) g.code(`vec4 $color = ${inputs.color.at({ position: '$position' })};`);
    const light = `${sun}.color * $shadow * max(dot($normal, ${sun}.direction), 0.0) + ${inputs.ambient}.rgb * $occlusion`;
    return {
      ...Object.fromEntries(
        ['hit', 'color', 'position', 'normal', 'distance', 'shadow', 'occlusion'].map((name) => [
          name,
          `$${name}`,
        ]),
      ),
      out: `vec4($color.rgb * (${light}), $color.a * $hit)`,
      view: '-$direction',
      sun: `Light(${sun}.direction, ${sun}.color * $shadow)`,
      ambient: `vec4(${inputs.ambient}.rgb * $occlusion, 1.0)`,
    };
  },
});
