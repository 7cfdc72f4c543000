import { choice, defineNode, field, reads } from '../../src/definition/index.ts';
import type { FieldReader } from '../../src/definition/index.ts';

const direction = reads('direction', { advanced: true });
const keywords = ['cubemap', 'skybox', 'environment', 'background', 'reflection'];
const outputs = { out: { type: 'color' } } as const;

/** In the order of `cubeFace`. */
const FACES = ['right', 'left', 'top', 'bottom', 'front', 'back'] as const;

const face = (hex: string, file: string) =>
  field('color', hex, { offScreen: true, help: `The file that is usually named ${file}.` });

/** Read as ground, where a picture spans the uv square whatever the shape of the screen. */
const pictureAt = (picture: FieldReader, uv: string): string =>
  picture.at({ position: `groundToWorld(${uv}, 0.0)` });

export default [
  defineNode({
    id: 'cube-map',
    title: 'Cube Map',
    help: 'An environment from one picture of six faces. Use it as a background or in a Reflection.',
    keywords,
    inputs: {
      source: field('color', { node: 'unfold-cube' }, { offScreen: true }),
      layout: choice(['cross', 'strip'], 'cross', {
        help: 'A cross four faces wide and three high, or a row of right, left, top, bottom, front and back.',
      }),
      direction,
    },
    outputs,
    glsl: ({ source, layout, direction }, g) => {
      g.code(`vec3 $face = cubeFace(${direction});`);
      const uv =
        layout === 'cross'
          ? '(crossCell(int($face.z)) + $face.xy) / vec2(4.0, 3.0)'
          : 'vec2(($face.z + $face.x) / 6.0, $face.y)';
      return pictureAt(source, uv);
    },
  }),
  defineNode({
    id: 'cube-faces',
    title: 'Cube Faces',
    help: 'An environment from six pictures. The front is towards −z.',
    keywords,
    inputs: {
      right: face('#9cc4e4', 'px'),
      left: face('#b5d3ea', 'nx'),
      top: face('#5b9bd8', 'py'),
      bottom: face('#6f6a60', 'ny'),
      front: face('#e4eef2', 'pz'),
      back: face('#86b3dc', 'nz'),
      direction,
    },
    outputs,
    glsl: (inputs, g) => {
      g.code(`
        vec3 $face = cubeFace(${inputs.direction});
        vec4 $out = vec4(0.0);`);
      FACES.forEach((name, i) =>
        g.code(`if ($face.z == ${i}.0) $out = ${pictureAt(inputs[name], '$face.xy')};`),
      );
      return '$out';
    },
  }),
  defineNode({
    id: 'unfold-cube',
    title: 'Unfold Cube',
    help: 'An environment laid out as a cross of six faces. Render it at 4:3 to make a cube map file.',
    keywords: [...keywords, 'bake'],
    inputs: { environment: field('color', { node: 'sky' }, { offScreen: true }) },
    outputs,
    glsl: ({ environment }, g) => {
      g.code(`vec3 $towards = crossDirection(${g.uv});`);
      return `$towards == vec3(0.0) ? vec4(0.0) : ${environment.at({ direction: '$towards' })}`;
    },
  }),
];
