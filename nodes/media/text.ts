import {
  choice,
  color,
  defineNode,
  fixedNumber,
  float,
  glslFloat,
  NodeFault,
  reads,
  text,
  value,
} from '../../src/definition/index.ts';
import { fontInputs, LETTERING_SAMPLING } from './_lettering.ts';
import { lookUp, MIPMAPPED } from './_picture.ts';
import { detailAt } from './_shrinking.ts';

const MAX_LINES = 200;

export default defineNode({
  id: 'text',
  title: 'Text',
  help: 'Lines of text in any font and script.',
  keywords: ['type', 'title', 'label', 'letters', 'caption', 'font', 'words'],
  inputs: {
    text: text('Tidewire', { multiline: true }),
    ...fontInputs('sans-serif'),
    size: float(0.2, 0.01, 1, { help: "The font size, as a share of the picture's height." }),
    center: value('vec2', [0, 0], { label: 'Centre', min: -1, max: 1 }),
    color: color('#ffffff', { label: 'Colour' }),
    align: choice(['left', 'center', 'right'], 'center', { advanced: true }),
    lineHeight: fixedNumber(1.2, 0.5, 4, { advanced: true }),
    point: reads('point', { advanced: true }),
  },
  outputs: { out: { type: 'color' }, mask: { type: 'float', help: '1 inside the letters.' } },
  cost: 4,
  ...MIPMAPPED,
  glsl: ({ text, font, weight, italic, size, center, color, align, lineHeight, point }, g) => {
    const lines = text.split(/\r\n?|\n/);
    if (lines.length > MAX_LINES)
      throw new NodeFault(
        `The text has ${lines.length} lines, and ${MAX_LINES} is the most.`,
        'text',
      );
    const sheet = g.texture('text', {
      kind: 'text',
      lines,
      lineHeight,
      align,
      font,
      weight,
      italic,
      ...LETTERING_SAMPLING,
    });
    const ems = glslFloat(lineHeight * (lines.length - 1) + 2);
    g.code(`
      float $texels = ${sheet.size}.y / (${ems} * max(${size}, 1e-5));
      vec2 $at = (${point} - ${center}) * $texels / ${sheet.size} + 0.5;
      float $mask = luminance(${lookUp(g, sheet.sampler, '$at', 'vec2($texels / uResolution.y)', detailAt(g, 'point', point))}.rgb);
      $mask *= step(max(abs($at.x - 0.5), abs($at.y - 0.5)), 0.5);`);
    return { out: `vec4(${color}.rgb, ${color}.a * $mask)`, mask: '$mask' };
  },
});
