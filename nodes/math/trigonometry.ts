import { choice, defineNode } from '../../src/definition/index.ts';
import type { NodeSpec } from '../../src/definition/index.ts';
import { generic, operand, perComponent } from './_generic.ts';

const UNITS = ['radians', 'degrees', 'turns'] as const;
type Unit = (typeof UNITS)[number];
type Words = Pick<NodeSpec, 'id' | 'title' | 'help' | 'keywords'>;

const unit = choice(UNITS, 'radians');

const toRadians = (angle: string, from: Unit): string =>
  ({ radians: angle, degrees: `radians(${angle})`, turns: `TAU * ${angle}` })[from];

const fromRadians = (angle: string, to: Unit): string =>
  ({ radians: angle, degrees: `degrees(${angle})`, turns: `${angle} / TAU` })[to];

function ofAngle(name: string, words: Words): NodeSpec {
  return defineNode({
    ...generic,
    ...words,
    inputs: { value: operand(0.5, -6.28, 6.28), unit },
    glsl: ({ value, unit }) => `${name}(${toRadians(value, unit)})`,
  });
}

function toAngle(name: string, words: Words): NodeSpec {
  return defineNode({
    ...generic,
    ...words,
    inputs: { value: operand(0.7, -1, 1), unit },
    glsl: ({ value, unit }) => fromRadians(`${name}(clamp(${value}, -1.0, 1.0))`, unit),
  });
}

export default [
  ofAngle('sin', {
    id: 'sine',
    title: 'Sine',
    help: 'A wave between −1 and 1 that starts at 0.',
    keywords: ['sin', 'wave', 'trigonometry'],
  }),
  ofAngle('cos', {
    id: 'cosine',
    title: 'Cosine',
    help: 'A wave between −1 and 1 that starts at 1.',
    keywords: ['cos', 'wave', 'trigonometry'],
  }),
  ofAngle('tan', {
    id: 'tangent',
    title: 'Tangent',
    help: 'The slope of an angle.',
    keywords: ['tan', 'trigonometry'],
  }),
  toAngle('asin', {
    id: 'arcsine',
    title: 'Arcsine',
    help: 'The angle that has this sine. Values beyond ±1 count as ±1.',
    keywords: ['asin', 'inverse sine', 'trigonometry'],
  }),
  toAngle('acos', {
    id: 'arccosine',
    title: 'Arccosine',
    help: 'The angle that has this cosine. Values beyond ±1 count as ±1.',
    keywords: ['acos', 'inverse cosine', 'trigonometry'],
  }),
  defineNode({
    ...generic,
    id: 'arctangent',
    title: 'Arctangent',
    help: 'The angle from the x axis to (x, y). With x at 1, it is the angle that has the slope y.',
    keywords: ['atan', 'atan2', 'arctan2', 'inverse tangent', 'heading', 'trigonometry'],
    inputs: { y: operand(0.5), x: operand(1), unit },
    glsl: ({ y, x, unit }, g) =>
      fromRadians(
        perComponent(g, (pick) => `angleOf(vec2(${pick(x)}, ${pick(y)}))`),
        unit,
      ),
  }),
  defineNode({
    ...generic,
    id: 'convert-angle',
    title: 'Convert Angle',
    help: 'An angle in another unit.',
    keywords: ['degrees to radians', 'radians to degrees', 'turns', 'deg2rad', 'pi', 'tau'],
    inputs: { value: operand(30, -360, 360), from: choice(UNITS, 'degrees'), to: unit },
    glsl: ({ value, from, to }) => fromRadians(toRadians(value, from), to),
  }),
];
