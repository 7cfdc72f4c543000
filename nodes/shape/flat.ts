import { defineNode, float, reads, value } from '../../src/definition/index.ts';
import type { Arguments, InputPorts, NodeSpec } from '../../src/definition/index.ts';
import { angle, center } from '../coordinates/_warp.ts';
import type { Words } from '../coordinates/_warp.ts';
import { DISTANCE, rounding } from './_distance.ts';

interface Shape<Inputs extends InputPorts> extends Words {
  inputs: Inputs;
  distance(point: string, inputs: Arguments<Inputs>): string;
}

function defineShape<Inputs extends InputPorts>({
  inputs,
  distance,
  keywords = [],
  ...words
}: Shape<Inputs>): NodeSpec {
  return defineNode({
    ...words,
    keywords: [...keywords, 'sdf', '2d shape'],
    inputs: { point: reads('point'), ...(inputs as object) },
    outputs: { mask: { type: 'float', help: '1 inside, with a smooth edge.' }, distance: DISTANCE },
    cost: 5,
    glsl: (given, g) => {
      g.code(`float $distance = ${distance(given.point, given as Arguments<Inputs>)};`);
      const pixel = g.hasDerivatives ? `pixelSize(${given.point})` : '0.0';
      return { mask: `edgeCoverage($distance, ${pixel})`, distance: '$distance' };
    },
  });
}

const radius = (fallback: number) => float(fallback, 0, 1);
const thickness = (fallback: number) => float(fallback, 0, 0.5);
const size = (width: number, height: number) =>
  value('vec2', [width, height], { min: 0, max: 2, help: 'Width and height.' });
const placed = { center, angle: angle() };

/** The point as the shape sees it. */
const local = (point: string, { center, angle }: Arguments<typeof placed>): string =>
  `(${point} - ${center}) * rotation2d(radians(${angle}))`;

export default [
  defineShape({
    id: 'sdf-circle',
    title: 'Circle',
    help: 'A disc.',
    keywords: ['disc', 'disk', 'dot', 'round'],
    inputs: { radius: radius(0.3), center },
    distance: (point, { radius, center }) => `distance(${point}, ${center}) - ${radius}`,
  }),
  defineShape({
    id: 'sdf-ellipse',
    title: 'Ellipse',
    help: 'An oval.',
    keywords: ['oval', 'egg'],
    inputs: { size: size(0.8, 0.5), ...placed },
    distance: (point, inputs) => `ellipseDistance(${local(point, inputs)}, 0.5 * ${inputs.size})`,
  }),
  defineShape({
    id: 'sdf-rectangle',
    title: 'Rectangle',
    help: 'A rectangle, with sharp or round corners.',
    keywords: ['box', 'square', 'rounded rectangle', 'pill', 'bar', 'card'],
    inputs: { size: size(0.7, 0.5), rounding: rounding(0), ...placed },
    distance: (point, inputs) =>
      `rectangleDistance(${local(point, inputs)}, 0.5 * ${inputs.size}, ${inputs.rounding})`,
  }),
  defineShape({
    id: 'sdf-polygon',
    title: 'Polygon',
    help: 'A regular polygon with a corner at the top. The radius reaches its corners.',
    keywords: ['triangle', 'pentagon', 'hexagon', 'octagon', 'diamond', 'ngon', 'rounded polygon'],
    inputs: {
      sides: float(6, 3, 12, { step: 1 }),
      radius: radius(0.35),
      rounding: rounding(0),
      ...placed,
    },
    distance: (point, inputs) =>
      `polygonDistance(${local(point, inputs)}, ${inputs.sides}, ${inputs.radius}, ${inputs.rounding})`,
  }),
  defineShape({
    id: 'sdf-star',
    title: 'Star',
    help: 'A star with a tip at the top.',
    keywords: ['burst', 'badge', 'sparkle', 'pentagram'],
    inputs: {
      tips: float(5, 2, 16, { step: 1 }),
      radius: radius(0.4),
      inner: float(0.45, 0, 1, {
        help: 'The radius of the notches, as a share of that of the tips.',
      }),
      ...placed,
    },
    distance: (point, inputs) =>
      `starDistance(${local(point, inputs)}, ${inputs.tips}, ${inputs.radius}, ${inputs.inner})`,
  }),
  defineShape({
    id: 'sdf-cross',
    title: 'Cross',
    help: 'A plus sign. Turn it by 45° for an X.',
    keywords: ['plus', 'x', 'crosshair'],
    inputs: { radius: radius(0.3), thickness: thickness(0.16), rounding: rounding(0), ...placed },
    distance: (point, inputs) =>
      `crossDistance(${local(point, inputs)}, vec2(${inputs.radius}, 0.5 * ${inputs.thickness}), ${inputs.rounding})`,
  }),
  defineShape({
    id: 'sdf-line',
    title: 'Line',
    help: 'A line between two points, with round ends.',
    keywords: ['segment', 'capsule', 'stick', 'stroke'],
    inputs: {
      start: value('vec2', [-0.3, -0.2], { min: -1, max: 1 }),
      end: value('vec2', [0.3, 0.2], { min: -1, max: 1 }),
      thickness: thickness(0.06),
    },
    distance: (point, { start, end, thickness }) =>
      `segmentDistance(${point}, ${start}, ${end}) - 0.5 * ${thickness}`,
  }),
  defineShape({
    id: 'sdf-arc',
    title: 'Arc',
    help: 'Part of a ring, with round ends. It runs clockwise from the top.',
    keywords: ['ring', 'annulus', 'donut', 'progress', 'spinner', 'gauge'],
    inputs: {
      radius: radius(0.3),
      thickness: thickness(0.08),
      sweep: float(270, 0, 360, { help: 'In degrees. 360 closes the ring.' }),
      ...placed,
    },
    distance: (point, inputs) =>
      `arcDistance(${local(point, inputs)}, ${inputs.radius}, radians(${inputs.sweep})) - 0.5 * ${inputs.thickness}`,
  }),
];
