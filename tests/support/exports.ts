import { compile } from '../../src/compiler/compile.ts';
import { FORMATS } from '../../src/export/formats.ts';
import { hosted } from '../../src/library/host/hosted.ts';
import { library } from '../../src/library/library.ts';
import { loadScript } from '../../src/library/scripts.ts';
import { from, graph, node, planOf } from './graphs.ts';

/** An export's notes, and its files by name. */
export async function exportOf(doc, format, options = {}, bake = async (plan) => plan) {
  const source = {
    compile(hosting) {
      if (!hosting) return planOf(doc);
      const { plan, diagnostics } = compile(...hosted(doc, library, hosting));
      if (!plan) throw new Error(JSON.stringify(diagnostics));
      return plan;
    },
    bake,
    script: loadScript,
  };
  const { files, notes } = await FORMATS[format].run(source, options);
  return { notes, files: Object.fromEntries(files.map(({ name, content }) => [name, content])) };
}

export const HOSTILE_TEXT =
  "</script><!-- */ /* \"a\" 'b' `${c}` $& $' \\\n\u2028IMG_PIXEL(d) mainUv \\";

/** Each parameter adds to the picture, and each label would end a comment, a string or a script. */
export function awkwardNames() {
  const names = [
    'Wave height',
    'wave-height',
    'float',
    'gl_x',
    '2a',
    'é',
    'a__b',
    'time',
    'pointer',
    '__proto__',
    HOSTILE_TEXT,
  ];
  const parameters = [
    ...names.map((name, index) => [
      name,
      { type: 'float', label: HOSTILE_TEXT, value: (index + 1) / 200 },
    ]),
    ['tiny', { type: 'vec2', value: [1e-7, -1] }],
    ['huge', { type: 'vec3', value: [1e21, 1, 1] }],
    ['tint', { type: 'color', value: '#427b8a' }],
  ];
  const labels = [
    HOSTILE_TEXT,
    'TIME',
    'iTime',
    'luminance',
    'uv',
    'position',
    'PI',
    'saturate',
    'main image',
    'input color',
    'average',
  ];
  const sums = names.map((name, index) => [
    `sum ${index}`,
    node(
      'add',
      { a: index > 0 ? from(`sum ${index - 1}`) : from('ramp'), b: { parameter: name } },
      { label: labels[index] },
    ),
  ]);
  const nodes = {
    uv: node('uv'),
    shifted: node('multiply', { a: from('uv'), b: { parameter: 'tiny' } }),
    scaled: node('multiply', { a: { parameter: 'huge' }, b: [1e-21, 1, 1] }),
    size: node('length', { value: from('scaled') }),
    slope: node('dot-product', { a: from('shifted'), b: [1e6, -0.2] }),
    ramp: node('divide', { a: from('slope'), b: from('size') }),
    ...Object.fromEntries(sums),
    '</script>': node(
      'multiply',
      { a: from(`sum ${names.length - 1}`), b: { parameter: 'tint' } },
      { label: HOSTILE_TEXT },
    ),
  };
  return graph(nodes, '</script>', {
    name: HOSTILE_TEXT,
    parameters: Object.fromEntries(parameters),
  });
}
