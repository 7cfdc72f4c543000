import { choice, defineNode, value } from '../../src/definition/index.ts';

export default defineNode({
  id: 'luma',
  title: 'Luma',
  help: 'How bright a colour is. Of its sRGB values that is how bright it looks; in linear light, how much light it gives.',
  keywords: [
    'luminance',
    'brightness',
    'grey',
    'gray',
    'greyscale',
    'grayscale',
    'black and white',
  ],
  inputs: {
    color: value('color', '#427b8a', { label: 'Colour' }),
    space: choice(['srgb', 'linear'], 'srgb'),
    weights: choice(['rec-709', 'rec-601'], 'rec-709', { advanced: true }),
  },
  outputs: { out: { type: 'float' } },
  glsl: ({ color, space, weights }) =>
    `${weights === 'rec-709' ? 'luminance' : 'luma601'}(${space === 'srgb' ? `linearToSrgb(${color}.rgb)` : `${color}.rgb`})`,
});
