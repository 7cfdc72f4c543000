import { defineNode, field, float, reads, value } from '../../src/definition/index.ts';
import type { Arguments, Emitter, InputPorts, NodeSpec } from '../../src/definition/index.ts';
import type { Words } from '../coordinates/_warp.ts';
import { DISTANCE, rounding, STAR } from './_distance.ts';

interface Solid<Inputs extends InputPorts> extends Words {
  inputs: Inputs;
  /** From `$local`, the position relative to the centre. */
  distance(inputs: Arguments<Inputs>, g: Emitter): string;
}

const place = (x: number, y: number, z: number) => value('vec3', [x, y, z], { min: -4, max: 4 });

function defineSolid<Inputs extends InputPorts>({
  inputs,
  distance,
  keywords = [],
  ...words
}: Solid<Inputs>): NodeSpec {
  return defineNode({
    ...words,
    keywords: [...keywords, '3d shape', 'signed distance', 'raymarch'],
    inputs: {
      ...(inputs as object),
      center: { ...place(0, 0, 0), label: 'Centre' },
      position: reads('position', { advanced: true }),
    },
    outputs: { out: DISTANCE },
    cost: 4,
    glsl: (given, g) => {
      g.code(`vec3 $local = ${given.position} - ${given.center};`);
      return distance(given as Arguments<Inputs>, g);
    },
  });
}

const length = (fallback: number) => float(fallback, 0, 3);
const outline = field('float', STAR, { offScreen: true, help: 'The distance of a 2D shape.' });

/** The half plane through the y axis, in which a round solid is a flat shape. */
const SECTION = 'vec2(length($local.xz), $local.y)';

export default [
  defineSolid({
    id: 'sdf-sphere',
    title: 'Sphere SDF',
    help: 'The distance to a ball.',
    keywords: ['ball', 'orb', 'metaball'],
    inputs: { radius: length(0.4) },
    distance: ({ radius }) => `length($local) - ${radius}`,
  }),
  defineSolid({
    id: 'sdf-box',
    title: 'Box SDF',
    help: 'The distance to a box, with sharp or round edges.',
    keywords: ['cube', 'cuboid', 'block', 'rounded box'],
    inputs: { size: value('vec3', [0.6, 0.6, 0.6], { min: 0, max: 4 }), rounding: rounding(0.03) },
    distance: ({ size, rounding }) => `boxDistance($local, 0.5 * ${size}, ${rounding})`,
  }),
  defineSolid({
    id: 'sdf-torus',
    title: 'Torus SDF',
    help: 'The distance to a ring that lies flat.',
    keywords: ['ring', 'doughnut', 'donut', 'hoop'],
    inputs: {
      radius: length(0.35),
      thickness: float(0.24, 0, 2, { help: 'The diameter of the tube.' }),
    },
    distance: ({ radius, thickness }) =>
      `distance(${SECTION}, vec2(${radius}, 0.0)) - 0.5 * ${thickness}`,
  }),
  defineSolid({
    id: 'sdf-cylinder',
    title: 'Cylinder SDF',
    help: 'The distance to an upright cylinder.',
    keywords: ['column', 'disc', 'rod', 'plinth', 'pillar'],
    inputs: { radius: length(0.3), height: length(0.7), rounding: rounding(0.03) },
    distance: ({ radius, height, rounding }) =>
      `rectangleDistance(${SECTION}, vec2(${radius}, 0.5 * ${height}), ${rounding})`,
  }),
  defineSolid({
    id: 'sdf-cone',
    title: 'Cone SDF',
    help: 'The distance to an upright cone. A top radius cuts off its tip.',
    keywords: ['frustum', 'spike', 'taper', 'funnel'],
    inputs: { radius: length(0.35), topRadius: length(0), height: length(0.7) },
    distance: ({ radius, topRadius, height }) =>
      `trapezoidDistance(${SECTION}, ${radius}, ${topRadius}, 0.5 * ${height})`,
  }),
  defineSolid({
    id: 'sdf-capsule',
    title: 'Capsule SDF',
    help: 'The distance to a rod with round ends.',
    keywords: ['pill', 'limb', 'segment', 'line', 'tube'],
    inputs: { start: place(-0.2, -0.2, 0), end: place(0.2, 0.2, 0), radius: length(0.15) },
    distance: ({ start, end, radius }, g) => {
      g.code(`
        vec3 $span = ${end} - ${start};
        float $along = clamp(safeDivide(dot($local - ${start}, $span), dot($span, $span)), 0.0, 1.0);`);
      return `distance($local, ${start} + $along * $span) - ${radius}`;
    },
  }),
  defineSolid({
    id: 'sdf-plane',
    title: 'Plane SDF',
    help: 'The distance to an endless plane. All that is behind it is solid.',
    keywords: ['floor', 'ground', 'wall', 'half space', 'cut'],
    inputs: { normal: value('vec3', [0, 1, 0], { min: -1, max: 1 }) },
    distance: ({ normal }) => `dot($local, safeNormalize(${normal}))`,
  }),
  defineSolid({
    id: 'sdf-gyroid',
    title: 'Gyroid SDF',
    help: 'The rough distance to an endless, winding wall. Intersect it with a solid to carve that into lace.',
    keywords: ['minimal surface', 'lattice', 'infill', 'coral', 'sponge', 'porous'],
    inputs: { period: float(0.6, 0.05, 4), thickness: float(0.04, 0, 0.5) },
    distance: ({ period, thickness }, g) => {
      g.code(`
        float $frequency = TAU / max(${period}, 1e-3);
        float $level = dot(sin($frequency * $local), cos($frequency * $local.yzx));`);
      // The level's slope is at most √3, so this never overstates the distance.
      return `abs($level) / (1.7320508 * $frequency) - 0.5 * ${thickness}`;
    },
  }),
  defineSolid({
    id: 'sdf-extrude',
    title: 'Extrude SDF',
    help: 'Gives a 2D shape depth along z.',
    keywords: ['prism', 'thicken', '2d to 3d', 'logo'],
    inputs: { shape: outline, depth: length(0.2), rounding: rounding(0.01) },
    distance: ({ shape, depth, rounding }, g) => {
      g.code(
        `vec2 $beyond = vec2(${shape.at({ point: '$local.xy' })}, abs($local.z) - 0.5 * ${depth});`,
      );
      return `cornerDistance($beyond + ${rounding}) - ${rounding}`;
    },
  }),
  defineSolid({
    id: 'sdf-revolve',
    title: 'Revolve SDF',
    help: 'Sweeps a 2D shape around the y axis.',
    keywords: ['lathe', 'spin', 'vase', '2d to 3d', 'screw', 'mobius'],
    inputs: {
      shape: outline,
      radius: float(0.6, 0, 3, { help: 'How far the shape is from the axis.' }),
      twist: float(0, -720, 720, {
        help: 'Degrees that the shape turns on its way round. To close the ring, it must end as it began.',
      }),
      angle: float(0, -180, 180, { help: 'Degrees that the shape is turned all the way round.' }),
    },
    distance: ({ shape, radius, twist, angle }, g) => {
      g.code(`
        float $turn = radians(${angle} + ${twist} * angleOf($local.xz) / TAU);
        vec2 $section = rotated(${SECTION} - vec2(${radius}, 0.0), -$turn);`);
      return shape.at({ point: '$section' });
    },
  }),
];
