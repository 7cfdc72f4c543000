import { defineNode, field, reads, toggle } from '../../src/definition/index.ts';

const environment = field(
  'color',
  { reads: 'background' },
  { offScreen: true, help: 'A Sky or Cube Map. Any other picture wraps around as a panorama.' },
);

export default [
  defineNode({
    id: 'environment',
    title: 'Environment',
    help: 'What an environment looks like in one direction.',
    keywords: ['sky', 'lookup', 'panorama', 'background', 'equirectangular', 'hdri'],
    inputs: { environment, direction: reads('direction') },
    outputs: { out: { type: 'color' } },
    glsl: ({ environment, direction }) =>
      environment.at({ direction: `safeNormalize(${direction})` }),
  }),
  defineNode({
    id: 'reflection',
    title: 'Reflection',
    help: 'An environment, mirrored in a surface. Mix it in by Fresnel.',
    keywords: ['mirror', 'sky', 'cube map', 'chrome', 'reflect'],
    inputs: {
      environment,
      normal: reads('normal'),
      view: reads('view'),
      upwards: toggle(false, {
        help: 'Turns up the rays that point down. On open water they would meet the next wave and bounce.',
      }),
    },
    outputs: { out: { type: 'color' } },
    glsl: ({ environment, normal, view, upwards }, g) => {
      g.code(`vec3 $mirrored = reflect(-${view}, ${normal});`);
      if (upwards) g.code('$mirrored.y = abs($mirrored.y);');
      return environment.at({ direction: '$mirrored' });
    },
  }),
];
