import { asset, choice, defineNode } from '../../src/definition/index.ts';
import { MIPMAPPED, PLACEMENT, samplingOf, showStandIn, showTexture } from './_picture.ts';

export default defineNode({
  id: 'image',
  title: 'Image',
  help: 'A picture from a file. It reads PNG, JPEG, WebP, AVIF, GIF and SVG, and shows a stand-in until it has one.',
  keywords: ['texture', 'photo', 'picture', 'sample', 'bitmap', 'png', 'jpeg', 'svg', 'file'],
  inputs: {
    file: asset('image'),
    content: choice(['color', 'data'], 'color', {
      help: 'Colour is decoded from sRGB. Data, such as a normal or height map, is read as it is.',
    }),
    ...PLACEMENT,
  },
  outputs: { out: { type: 'color' } },
  cost: 4,
  ...MIPMAPPED,
  picture: ({ file, fit }) => (fit === 'stretch' ? file : undefined),
  glsl: (inputs, g) => {
    const { content } = inputs;
    const file = g.asset(inputs.file);
    if (!file) return showStandIn(g, inputs, content === 'color' ? 'sunsetCard' : 'bumpCard');
    return showTexture(g, inputs, { kind: 'image', ...file, content, ...samplingOf(inputs) });
  },
});
