import { defineNode } from '../../src/definition/index.ts';

export default defineNode({
  id: 'pointer',
  title: 'Pointer',
  help: 'The mouse or finger over the picture. It rests in the middle until it is moved.',
  keywords: ['mouse', 'cursor', 'touch', 'velocity', 'button', 'click', 'interactive'],
  inputs: {},
  outputs: {
    uv: { type: 'vec2' },
    point: { type: 'vec2', help: 'Its place in the coordinates that shapes use.' },
    velocity: { type: 'vec2', help: 'In uv per second.' },
    down: { type: 'float', help: '1 while the button is held.' },
  },
  cost: 0,
  glsl: () => ({
    uv: 'uPointer',
    point: 'uvToPoint(uPointer, uResolution)',
    velocity: 'uPointerVelocity',
    down: 'uPointerDown',
  }),
});
