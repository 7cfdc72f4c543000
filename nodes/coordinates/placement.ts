import { choice, float, reads, value } from '../../src/definition/index.ts';
import { angle, center, defineWarp } from './_warp.ts';

export default [
  defineWarp({
    id: 'transform',
    title: 'Transform',
    help: 'Stretches, leans, turns and then moves its source.',
    keywords: [
      'mapping',
      'translate',
      'move',
      'offset',
      'rotate',
      'scale',
      'zoom',
      'skew',
      'shear',
      'flip',
    ],
    inputs: {
      offset: value('vec2', [0, 0], { min: -1, max: 1 }),
      angle: angle(),
      scale: float(1, 0.05, 4),
      stretch: value('vec2', [1, 1], { min: -4, max: 4, help: 'Scales each axis. −1 flips it.' }),
      skew: float(0, -2, 2, {
        advanced: true,
        help: 'How far the top leans to the right, per unit of height.',
      }),
      center: { ...center, advanced: true },
    },
    lookUp: (point, { offset, angle, scale, stretch, skew, center }, g) => {
      g.code(`
        vec2 $turned = rotation2d(-radians(${angle})) * (${point} - ${offset} - ${center});
        vec2 $size = ${scale} * ${stretch};
        $turned.x -= ${skew} * $turned.y;`);
      return `${center} + $turned / mix($size, vec2(1e-6), equal($size, vec2(0.0)))`;
    },
  }),
  defineWarp({
    id: 'scroll',
    title: 'Scroll',
    help: 'Slides and spins its source as time passes.',
    keywords: ['panner', 'rotator', 'pan', 'drift', 'animate', 'move', 'conveyor'],
    inputs: {
      velocity: value('vec2', [0.1, 0], { min: -1, max: 1, help: 'Units a second.' }),
      spin: float(0, -90, 90, { help: 'Degrees a second, anticlockwise.' }),
      time: reads('time', { advanced: true }),
    },
    lookUp: (point, { velocity, spin, time }) =>
      `rotation2d(-radians(${spin} * ${time})) * ${point} - ${velocity} * ${time}`,
  }),
  defineWarp({
    id: 'fit',
    title: 'Fit',
    help: 'Scales a design of a fixed shape to a picture of any shape. The design is centred and one unit high.',
    keywords: ['fill', 'contain', 'cover', 'letterbox', 'aspect ratio', 'responsive', 'crop'],
    inputs: {
      aspect: float(1, 0.25, 4, { help: 'The width of the design over its height.' }),
      mode: choice(['contain', 'cover', 'stretch'], 'contain', {
        help: 'Contain shows all of it, and cover fills the picture.',
      }),
    },
    outputs: {
      uv: { type: 'vec2', help: 'From (0, 0) to (1, 1) over the design.' },
      mask: { type: 'float', help: '1 within the design.' },
    },
    lookUp: (point, { aspect, mode }, g) => {
      const zoom = {
        contain: 'max($excess, 1.0)',
        cover: 'min($excess, 1.0)',
        stretch: 'vec2($excess, 1.0)',
      }[mode];
      g.code(`
        vec2 $design = vec2(max(${aspect}, 1e-3), 1.0);
        float $excess = $design.x * ${g.size}.y / ${g.size}.x;
        vec2 $fitted = ${point} * ${zoom};
        vec2 $uv = $fitted / $design + 0.5;
        float $mask = float($uv == clamp($uv, 0.0, 1.0));`);
      return '$fitted';
    },
  }),
];
