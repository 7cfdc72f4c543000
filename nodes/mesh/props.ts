import { defineNode, float, integer, reads, toggle } from '../../src/definition/index.ts';
import type { NodeSpec } from '../../src/definition/index.ts';
import { MESH_OUTPUT, shape, STORED_VERTEX } from './_shape.ts';

type About = Pick<NodeSpec, 'id' | 'title' | 'help'> & {
  keywords: readonly string[];
  inputs?: NodeSpec['inputs'];
};

const seed = integer(1, 0, 999, { help: 'Each number gives another one.' });

/** A painted mesh whose settings are the options of its shape. */
function prop({ keywords, inputs = {}, ...about }: About): NodeSpec {
  return {
    ...about,
    keywords: [...keywords, 'prop', 'mesh'],
    inputs,
    outputs: MESH_OUTPUT,
    mesh: (settings) =>
      shape(
        about.id,
        Object.fromEntries(
          Object.entries(settings).map(([name, setting]) => [name, Number(setting)]),
        ),
      ),
    glsl: () => STORED_VERTEX,
  };
}

/** `offset` is GLSL for how far a vertex is moved at a sway of 1, given the time. */
function swaying(about: About, offset: (time: string) => string): NodeSpec {
  const rigid = prop(about);
  return defineNode({
    ...rigid,
    inputs: {
      ...rigid.inputs,
      sway: float(1, 0, 3, { help: 'How much it moves.' }),
      time: reads('time', { advanced: true }),
    },
    glsl: ({ sway, time }, g) => {
      g.code(`
        float $clock = ${time} + 2.4 * ${g.surface.instance};
        Vertex $out = ${STORED_VERTEX};
        $out.position += ${sway} * ${offset('$clock')};`);
      return '$out';
    },
  });
}

const inTheWind = (time: string): string =>
  `0.02 * max(aPosition.y, 0.0) * aPosition.y * sin(vec3(1.3, 0.0, 0.9) * (${time} + aPosition.x + aPosition.z))`;

export default [
  prop({
    id: 'lighthouse',
    title: 'Lighthouse',
    help: 'A striped lighthouse, three units high.',
    keywords: ['tower', 'building', 'beacon'],
    inputs: { cottage: toggle(true, { help: "The keeper's house beside it." }) },
  }),
  swaying(
    {
      id: 'octopus',
      title: 'Octopus',
      help: 'An octopus that waves its arms. Its waterline is at the origin.',
      keywords: ['creature', 'animal', 'tentacles'],
    },
    (time) =>
      `0.08 * smoothstep(0.65, 1.4, length(aPosition.xz)) * sin(1.8 * ${time} + 2.0 * aPosition.zxy + 1.5 * aPosition.yzx)`,
  ),
  prop({
    id: 'buoy',
    title: 'Buoy',
    help: 'A bell buoy with a lamp. Its waterline is at the origin.',
    keywords: ['float', 'marker'],
  }),
  prop({
    id: 'boat',
    title: 'Boat',
    help: 'A sailing boat that heads along +x. Its waterline is at the origin.',
    keywords: ['ship', 'yacht', 'sail'],
  }),
  prop({
    id: 'lifebelt',
    title: 'Lifebelt',
    help: 'A red and white ring. Its waterline is at the origin.',
    keywords: ['float', 'swim ring'],
  }),
  prop({
    id: 'rocks',
    title: 'Rocks',
    help: 'A rock of about unit radius, with smaller ones around it.',
    keywords: ['stone', 'boulder', 'pebble'],
    inputs: {
      count: integer(4, 1, 24),
      seed,
      worn: toggle(false, {
        help: 'Smooth pebbles, with few enough triangles to scatter by the thousand.',
      }),
    },
  }),
  swaying(
    {
      id: 'palm',
      title: 'Palm',
      help: 'A coconut palm, two units high.',
      keywords: ['tree', 'plant', 'island'],
    },
    inTheWind,
  ),
  prop({
    id: 'pine',
    title: 'Pine',
    help: 'A conifer, two units high.',
    keywords: ['tree', 'plant', 'fir', 'forest'],
  }),
  swaying(
    {
      id: 'reeds',
      title: 'Reeds',
      help: 'A clump of reeds and bulrushes.',
      keywords: ['grass', 'plant', 'cattail', 'pond'],
      inputs: { seed },
    },
    inTheWind,
  ),
  prop({
    id: 'water-lily',
    title: 'Water Lily',
    help: 'A floating leaf, one unit across.',
    keywords: ['pad', 'lotus', 'plant', 'pond'],
    inputs: { flower: toggle(true) },
  }),
  swaying(
    {
      id: 'koi',
      title: 'Koi',
      help: 'A carp that swims on the spot, heading along +x.',
      keywords: ['fish', 'animal', 'pond'],
      inputs: { seed },
    },
    (time) => `vec3(0.0, 0.0, 0.06 * (0.5 - aPosition.x) * sin(4.0 * ${time} + 5.0 * aPosition.x))`,
  ),
];
