import { color, defineNode } from '../../src/definition/index.ts';

export default defineNode({
  id: 'output',
  title: 'Output',
  help: 'The finished picture. A number shows as grey, and a scene as its picture.',
  keywords: ['result', 'screen', 'display', 'master'],
  inputs: { color: color('#000000', { label: 'Colour' }) },
  outputs: {},
  role: 'output',
});
