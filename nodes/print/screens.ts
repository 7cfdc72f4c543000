import { choice, defineNode, float, value } from '../../src/definition/index.ts';
import type { Emitter } from '../../src/definition/index.ts';
import { TEST_CARD } from '../color/_shared.ts';
import { evenSide } from './_cells.ts';

const inputs = {
  tone: value('float', TEST_CARD, {
    min: 0,
    max: 1,
    help: 'The share of the paper that stays bare.',
  }),
  spacing: float(8, 2, 40, { help: 'In pixels.' }),
  angle: float(45, -90, 90, { help: 'Degrees anticlockwise.' }),
  softness: float(0, 0, 4, { advanced: true, help: 'Extra blur of the edges, in pixels.' }),
};
const outputs = { out: { type: 'float', help: '0 for ink, and 1 for paper.' } } as const;

/** `span` names a GLSL function such as dotSpan. */
function screen(
  span: string,
  { tone, spacing, angle, softness }: Record<keyof typeof inputs, string>,
  g: Emitter,
): string {
  g.code(`
    float $period = ${evenSide(g, `max(${spacing}, 1e-3)`, 2)};
    vec2 $place = ${g.pixel} * rotation2d(radians(${angle})) / $period;
    vec2 $span = ${span}($place, (1.0 / uPixelRatio + abs(${softness})) / $period);`);
  return `clamp(($span.y - 1.0 + ${tone}) / max($span.y - $span.x, 1e-6), 0.0, 1.0)`;
}

export default [
  defineNode({
    id: 'dot-screen',
    title: 'Dot Screen',
    help: 'A grid of ink dots that grow as the tone darkens. The area that they cover is true to the tone.',
    keywords: ['halftone', 'newspaper', 'comic', 'ben day', 'raster', 'am screen'],
    inputs: { ...inputs, shape: choice(['round', 'diamond'], 'round') },
    outputs,
    cost: 10,
    glsl: (given, g) => screen(given.shape === 'round' ? 'dotSpan' : 'diamondSpan', given, g),
  }),
  defineNode({
    id: 'line-screen',
    title: 'Line Screen',
    help: 'Parallel ink lines that thicken as the tone darkens.',
    keywords: ['halftone', 'engraving', 'hatching', 'woodcut', 'banknote', 'etching'],
    inputs,
    outputs,
    cost: 6,
    glsl: (given, g) => screen('lineSpan', given, g),
  }),
];
