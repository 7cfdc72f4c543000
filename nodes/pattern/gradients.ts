import { choice, defineNode, float, reads, value } from '../../src/definition/index.ts';
import { center } from '../coordinates/_warp.ts';

const outputs = { out: { type: 'float' } } as const;

export default [
  defineNode({
    id: 'linear-gradient',
    title: 'Linear Gradient',
    help: 'Rises from 0 at the start to 1 at the end. Both are in uv, so it spans a picture of any shape.',
    keywords: ['gradient texture', 'ramp', 'fade', 'horizontal', 'vertical', 'diagonal'],
    inputs: {
      uv: reads('uv'),
      start: value('vec2', [0, 0.5], { min: 0, max: 1 }),
      end: value('vec2', [1, 0.5], { min: 0, max: 1 }),
    },
    outputs,
    glsl: ({ uv, start, end }) => `alongSegment(${uv}, ${start}, ${end})`,
  }),
  defineNode({
    id: 'radial-gradient',
    title: 'Radial Gradient',
    help: 'Falls from 1 at the centre to 0 at the radius.',
    keywords: ['spherical', 'circular', 'spot', 'falloff', 'sphere mask', 'diamond', 'brush'],
    inputs: {
      point: reads('point'),
      center,
      radius: float(0.5, 0, 2),
      shape: choice(['circle', 'diamond', 'square'], 'circle'),
    },
    outputs,
    glsl: ({ point, center, radius, shape }) => {
      const metric = { circle: 0, diamond: 1, square: 2 }[shape];
      const reach = `metricLength(vec3(${point} - ${center}, 0.0), ${metric})`;
      return `max(1.0 - ${reach} / max(${radius}, 1e-6), 0.0)`;
    },
  }),
  defineNode({
    id: 'angular-gradient',
    title: 'Angular Gradient',
    help: 'Rises from 0 to 1 anticlockwise around the centre.',
    keywords: ['conic', 'sweep', 'pie', 'clock', 'radar', 'sunburst'],
    inputs: {
      point: reads('point'),
      center,
      angle: float(0, -180, 180, { help: 'Where it starts, in degrees from the right.' }),
      count: float(1, 1, 24, { step: 1, help: 'How often it rises in one turn.' }),
    },
    outputs,
    glsl: ({ point, center, angle, count }) =>
      `fract(fract((angleOf(${point} - ${center}) - radians(${angle})) / TAU) * ${count})`,
  }),
];
