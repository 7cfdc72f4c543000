import {
  defineNode,
  float,
  glslFloat,
  NodeFault,
  reads,
  text,
  toggle,
} from '../../src/definition/index.ts';
import { fontInputs, LETTERING_SAMPLING } from './_lettering.ts';

/** They fill 2048 × 2048 texels, which every GPU takes. */
const MAX_GLYPHS = 1024;

function graphemes(characters: string): string[] {
  const segments = new Intl.Segmenter('en').segment(characters.replace(/[\r\n]/g, ''));
  return Array.from(segments, ({ segment }) => segment);
}

export default defineNode({
  id: 'glyphs',
  title: 'Glyphs',
  help: 'One of a row of characters, picked by a value. It gives 1 on the ink. Wire a cell’s own UV to it for a grid of characters.',
  keywords: ['ascii', 'characters', 'atlas', 'font', 'letters', 'matrix', 'terminal'],
  inputs: {
    value: float(1, 0, 1, { help: '0 picks the first character, and 1 the last.' }),
    uv: reads('uv', { help: 'From (0, 0) to (1, 1) within a cell.' }),
    characters: text(' .:-=+*#%@', {
      help: 'Any script. An accented letter or an emoji counts as one.',
    }),
    ...fontInputs('monospace'),
    sortByInk: toggle(false, { help: 'Orders the characters from the least ink to the most.' }),
  },
  outputs: { out: { type: 'float' } },
  cost: 6,
  glsl: ({ value, uv, characters, font, weight, italic, sortByInk }, g) => {
    const glyphs = graphemes(characters);
    if (glyphs.length === 0 || glyphs.length > MAX_GLYPHS)
      throw new NodeFault(
        `Give 1 to ${MAX_GLYPHS} characters, not ${glyphs.length}.`,
        'characters',
      );
    const columns = Math.ceil(Math.sqrt(glyphs.length));
    const { sampler } = g.texture('glyphs', {
      kind: 'glyphs',
      glyphs,
      columns,
      sortByInk,
      font,
      weight,
      italic,
      ...LETTERING_SAMPLING,
    });
    const grid = `vec2(${glslFloat(columns)}, ${glslFloat(Math.ceil(glyphs.length / columns))})`;
    const count = glslFloat(glyphs.length);
    g.code(`
      float $index = clamp(floor(${value} * ${count}), 0.0, ${count} - 1.0);
      float $footprint = ${g.hasDerivatives ? `cellFootprint(${uv})` : '0.0'};`);
    return `luminance(atlasCell(${sampler}, ${grid}, $index, ${uv}, $footprint).rgb)`;
  },
});
