import { color, defineNode, float, value } from '../../src/definition/index.ts';
import type { Arguments, InputPorts, NodeSpec } from '../../src/definition/index.ts';
import type { Words } from '../coordinates/_warp.ts';
import { STAR } from './_distance.ts';

interface Paint<Inputs extends InputPorts> extends Words {
  inputs: Inputs;
  /** `pixel` is how much the distance changes over one pixel. */
  coverage(distance: string, pixel: string, inputs: Arguments<Inputs>): string;
}

function definePaint<Inputs extends InputPorts>({
  inputs,
  coverage,
  ...words
}: Paint<Inputs>): NodeSpec {
  return defineNode({
    ...words,
    inputs: {
      distance: value('float', STAR),
      color: color('#f2b880', { label: 'Colour' }),
      ...(inputs as object),
      background: color('#00000000', {
        help: 'What it is painted over. Chain these to layer shapes.',
      }),
    },
    outputs: { out: { type: 'color' }, mask: { type: 'float' } },
    cost: 5,
    glsl: (given, g) => {
      const { distance, color, background } = given;
      const pixel = g.hasDerivatives ? `changePerPixel(${distance})` : '0.0';
      g.code(`float $mask = ${coverage(distance, pixel, given as Arguments<Inputs>)};`);
      return {
        out: `mixColors(${background}, vec4(${color}.rgb, 1.0), ${color}.a * $mask)`,
        mask: '$mask',
      };
    },
  });
}

const softness = float(0, 0, 0.5, {
  help: 'The width of the blur at the edge. At 0 it is one pixel.',
});

export default [
  definePaint({
    id: 'sdf-fill',
    title: 'Fill',
    help: 'Paints the inside of a shape, with a smooth edge at any size.',
    keywords: ['antialiased', 'solid', 'draw', 'mask', 'drop shadow', 'sdf'],
    inputs: { softness },
    coverage: (distance, pixel, { softness }) =>
      `edgeCoverage(${distance}, max(${pixel}, ${softness}))`,
  }),
  definePaint({
    id: 'sdf-stroke',
    title: 'Stroke',
    help: 'Paints a line along the edge of a shape. One thinner than a pixel fades and does not break up.',
    keywords: ['outline', 'border', 'contour', 'antialiased', 'draw', 'sdf'],
    inputs: { width: float(0.02, 0, 0.25), softness },
    coverage: (distance, pixel, { width, softness }) =>
      `bandCoverage(${distance}, 0.5 * ${width}, max(${pixel}, ${softness}))`,
  }),
  definePaint({
    id: 'sdf-glow',
    title: 'Shape Glow',
    help: 'Paints light that fades with the distance from the edge of a shape.',
    keywords: ['neon', 'halo', 'outer glow', 'aura', 'sdf'],
    inputs: { radius: float(0.02, 0, 0.25, { help: 'The distance over which it halves.' }) },
    coverage: (distance, _, { radius }) => `exp2(-abs(${distance}) / max(${radius}, 1e-6))`,
  }),
];
