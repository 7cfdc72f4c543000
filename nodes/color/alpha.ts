import { choice, color, defineNode, float, value } from '../../src/definition/index.ts';
import { colorOut, source } from './_shared.ts';

export default [
  defineNode({
    id: 'set-alpha',
    title: 'Set Alpha',
    help: 'Makes a picture transparent where a mask is dark.',
    keywords: ['opacity', 'mask', 'matte', 'cut out', 'fade', 'transparency'],
    inputs: {
      source,
      alpha: float(0.5, 0, 1),
      mode: choice(['multiply', 'replace'], 'multiply', {
        help: 'Whether what was transparent stays so.',
      }),
    },
    outputs: colorOut,
    glsl: ({ source, alpha, mode }) =>
      `vec4(${source}.rgb, clamp(${alpha}, 0.0, 1.0)${mode === 'multiply' ? ` * ${source}.a` : ''})`,
  }),
  defineNode({
    id: 'unpremultiply',
    title: 'Unpremultiply',
    help: 'Divides a colour by its alpha. It removes the dark fringe of a cut-out that was rendered over black.',
    keywords: ['straight alpha', 'premultiplied', 'fringe', 'matte', 'unassociate'],
    inputs: { source: value('color', { node: 'set-alpha' }) },
    outputs: colorOut,
    glsl: ({ source }) => `unpremultiply(${source})`,
  }),
  defineNode({
    id: 'color-key',
    title: 'Colour Key',
    help: 'Cuts out all that is near one colour.',
    keywords: ['color', 'chroma key', 'green screen', 'select', 'mask', 'remove background'],
    inputs: {
      source,
      key: color('#26d926'),
      tolerance: float(0.1, 0, 0.5, { help: 'The distance in OKLab that is cut out fully.' }),
      softness: float(0.05, 0, 0.5, { help: 'The further distance over which it returns.' }),
      lightness: float(0.3, 0, 1, {
        advanced: true,
        help: 'How much lightness counts. Keep it low for an unevenly lit backdrop.',
      }),
    },
    outputs: {
      cutout: { type: 'color' },
      mask: { type: 'float', help: '1 where the colour matches.' },
    },
    cost: 10,
    glsl: ({ source, key, tolerance, softness, lightness }, g) => {
      g.code(`
        vec3 $gap = linearToOklab(${source}.rgb) - linearToOklab(${key}.rgb);
        $gap.x *= ${lightness};
        float $kept = smoothRamp(${tolerance}, ${tolerance} + max(${softness}, 0.0), length($gap));`);
      return { cutout: `vec4(${source}.rgb, ${source}.a * $kept)`, mask: '1.0 - $kept' };
    },
  }),
];
