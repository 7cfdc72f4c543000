import {
  choice,
  defineNode,
  field,
  float,
  glslFloat,
  integer,
  NodeFault,
  value,
} from '../../src/definition/index.ts';
import type { MeshFacts } from '../../src/definition/index.ts';
import { MESH_OUTPUT } from './_shape.ts';

const MAX_INSTANCES = 100_000;

/** Where a copy stands in the unit square. */
function spot(layout: 'even' | 'random' | 'grid', count: number): string {
  if (layout === 'random') return '$chance.xy';
  if (layout === 'even') return `evenSpot($copy, ${count}, $chance.xy)`;
  const columns = Math.ceil(Math.sqrt(count));
  const cells = [columns, Math.ceil(count / columns)].map(glslFloat).join(', ');
  return `(vec2($copy % ${columns}, $copy / ${columns}) + 0.5) / vec2(${cells})`;
}

export default defineNode({
  id: 'scatter-instances',
  title: 'Scatter Instances',
  help: 'Copies of a mesh over the ground, in one draw. A Surface node tells them apart.',
  keywords: ['instancing', 'clone', 'array', 'forest', 'pebbles', 'distribute', 'copies'],
  inputs: {
    mesh: value('mesh', { node: 'sphere', inputs: { radius: 0.1, segments: 16 } }),
    count: integer(64, 1, MAX_INSTANCES),
    layout: choice(['even', 'random', 'grid'], 'even', {
      help: 'Even looks random, without clumps and gaps.',
    }),
    area: value('vec2', [3, 3], { min: 0, max: 100, help: 'Its size along x and z.' }),
    center: value('vec3', [0, 0, 0], { min: -20, max: 20, label: 'Centre' }),
    height: field('float', 0, {
      offScreen: true,
      min: -2,
      max: 2,
      help: "Lifts each copy. Wire a terrain's height here.",
    }),
    density: field('float', 1, {
      offScreen: true,
      min: 0,
      max: 1,
      help: 'The chance that a copy is kept where it stands.',
    }),
    minScale: float(0.6, 0, 4),
    maxScale: float(1.2, 0, 4),
    turn: float(360, 0, 360, { advanced: true, help: 'Degrees of random turn about y.' }),
    lean: float(0, 0, 180, { advanced: true, help: 'Degrees of random lean to each side.' }),
    seed: float(0, 0, 100, { step: 1, advanced: true }),
  },
  outputs: MESH_OUTPUT,
  mesh: ({ count }, { upstream }) => {
    const facts = upstream as MeshFacts;
    const instances = facts.instances * count;
    if (instances > MAX_INSTANCES)
      throw new NodeFault(
        `This makes ${instances} copies in all, and the limit is ${MAX_INSTANCES}.`,
        'count',
      );
    return { ...facts, instances };
  },
  glsl: (
    { mesh, count, layout, area, center, height, density, minScale, maxScale, turn, lean, seed },
    g,
  ) => {
    const { instances } = g.mesh;
    g.code(`
      int $copy = gl_InstanceID${instances > 1 ? ` / ${instances}` : ''} % ${count};
      vec4 $chance = cellRandom4(vec2($copy, 0), ${seed});
      vec4 $pose = cellRandom4(vec2($copy, 1), ${seed});
      vec3 $foot = ${center} + groundToWorld((${spot(layout, count)} - 0.5) * ${area}, 0.0);
      // Its size, which is 0 where the density leaves it out.
      float $size = $chance.z < ${density.at({ position: '$foot' })} ? mix(${minScale}, ${maxScale}, $chance.w) : 0.0;
      $foot.y += ${height.at({ position: '$foot' })};
      vec3 $angles = radians(($pose.xyz - 0.5) * vec3(2.0 * ${lean}, ${turn}, 2.0 * ${lean}));`);
    return `placeVertex(scaleVertex(${mesh}, vec3($size)), eulerRotation(sin($angles), cos($angles)), $foot)`;
  },
});
