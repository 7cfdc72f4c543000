import { color, defineNode, toggle } from '../../src/definition/index.ts';

export default defineNode({
  id: 'output',
  title: 'Output',
  help: 'The finished picture. A number shows as grey, and a scene as its picture.',
  keywords: ['result', 'screen', 'display', 'master', 'dither', 'banding'],
  inputs: {
    color: color('#000000', { label: 'Colour' }),
    dither: toggle(false, {
      advanced: true,
      help: 'Hides the bands that eight bits leave in smooth gradients, most of all in dark ones.',
    }),
  },
  outputs: {},
  role: 'output',
});
