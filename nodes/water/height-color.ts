import { color, defineNode, float, value } from '../../src/definition/index.ts';

export default defineNode({
  id: 'height-color',
  title: 'Height Colour',
  help: 'One colour in the troughs and another on the crests.',
  keywords: ['height color', 'elevation', 'gradient', 'ocean', 'peaks'],
  inputs: {
    height: value('float', { node: 'surface', output: 'height' }, { min: -1, max: 1 }),
    low: color('#52a7f7'),
    high: color('#b3ffff'),
    offset: float(0.4, -1, 2, { help: 'The height at which the high colour begins.' }),
    contrast: float(3.1, 0, 10, { help: 'How fast it takes over.' }),
    brightness: float(1, 0, 2),
  },
  outputs: { out: { type: 'color' } },
  needsMesh: true,
  glsl: ({ height, low, high, offset, contrast, brightness }, g) => {
    g.code(
      `vec4 $mixed = mixColors(${low}, ${high}, clamp((${height} - ${offset}) * ${contrast}, 0.0, 1.0));`,
    );
    return `vec4($mixed.rgb * ${brightness}, $mixed.a)`;
  },
});
