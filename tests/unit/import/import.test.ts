import { expect, test } from 'vitest';
import { parseDocument } from '../../../src/graph/file/parse.ts';
import { serializeDocument } from '../../../src/graph/file/serialize.ts';
import { planOf } from '../../support/graphs.ts';
import {
  imported,
  isfText,
  mainImage,
  samplePicture,
  shadertoyJson,
  tryImport,
} from '../../support/shaders.ts';

const PLAIN = 'void main() { gl_FragColor = vec4(1.0); }';
const TOY = mainImage('color = vec4(uv, 0, 1);');
const messagesOf = (...args) => tryImport(...args).diagnostics.map(({ message }) => message);

test.each([
  ['shadertoy', TOY],
  ['shadertoy', `// Not void main() {}\n#ifdef ELSEWHERE\n${PLAIN}\n#endif\n${TOY}`],
  ['shadertoy', '#define mainImage(O, U) O = U.xyxy'],
  ['shadertoy', shadertoyJson({ image: { code: TOY } })],
  ['shadertoy', `{ "Shader": ${shadertoyJson({ image: { code: TOY } })} }`],
  ['shadertoy', `[${shadertoyJson({ image: { code: TOY } })}]`],
  ['isf', `// A note first.\n${isfText({ INPUTS: [] }, PLAIN)}`],
  ['isf', `/*{ "DESCRIPTION": "two\nlines", "INPUTS": [], }*/ ${PLAIN}`],
  [
    'transition',
    'vec4 mainImage(vec2 p) { return getToColor(p); } vec4 transition(vec2 p) { return mainImage(p); }',
  ],
  [
    'fragment',
    '#version 300 es\nprecision highp float;\nlayout(location = 0) out vec4 ink;\nvoid main() { ink = vec4(1); }',
  ],
  ['function', 'float twice(float x) { return 2.0 * x; }'],
])('%s is told by its content, and gives a graph that saves and compiles (%#)', (format, text) => {
  const result = tryImport(text, {}, 'misleading.png');
  expect(result).toMatchObject({ format, diagnostics: [] });
  const { document, diagnostics } = parseDocument(serializeDocument(result.document));
  expect(diagnostics).toEqual([]);
  expect(planOf(document).passes.length).toBeGreaterThan(0);
});

test('a byte-order mark, UTF-16, CRLF and Latin-1 change nothing', () => {
  const text = `// Café, señor\n#define HALF \\\n  0.5\n${isfText({ INPUTS: [] }, PLAIN)}`;
  const utf16 = (source) => Buffer.from(source, 'utf16le');
  for (const bytes of [
    Buffer.from(`\ufeff${text}`),
    utf16(`\ufeff${text}`),
    utf16(`\ufeff${text}`).swap16(),
    utf16(text),
    Buffer.from(text.replaceAll('\n', '\r\n')),
    Buffer.from(text, 'latin1'),
  ])
    expect(imported(new Uint8Array(bytes))).toEqual(imported(text));
});

test.each([
  ['', /empty/],
  ['Dear reader, {hello}', /not a shader/],
  [samplePicture(2, 2).file, /not a shader/],
  ['{ "tidewire": 1, "nodes": {} }', /graph already/],
  ['{ "renderpass": [{ "type": "image" }] }', /damaged: renderpass\.0\.code/],
  [shadertoyJson({ sound: { code: '' } }), /no Image pass/],
  [
    shadertoyJson({ image: { code: TOY }, common: '\nfloat f() {' }),
    /common code: Line 2: This "{" has no "}"/,
  ],
  [`/*{\n"INPUTS": [\n}*/ ${PLAIN}`, /Line 3: The ISF header is not valid JSON/],
  [isfText({ INPUTS: [{ NAME: 'a; float b', TYPE: 'float' }] }, PLAIN), /name "a; float b"/],
  [
    isfText({ PASSES: [{ TARGET: 'a', WIDTH: '$nothing / 2' }] }, PLAIN),
    /"\$nothing" is not known/,
  ],
  ['void main() { isf_vertShaderInit(); }', /vertex shader/],
  [`#include "noise.glsl"\n${PLAIN}`, /Line 1: #include "noise.glsl" names another file/],
])('what cannot be imported is refused with its cause (%#)', (content, cause) => {
  expect(tryImport(content)).toEqual({
    diagnostics: [
      expect.objectContaining({ severity: 'error', message: expect.stringMatching(cause) }),
    ],
  });
});

test('each Shadertoy pass is a node, wired as its channels were, and Common is one text', () => {
  const reads = mainImage('color = texture(iChannel0, uv) + texture(iChannel1, uv);');
  const { nodes, parameters } = imported(
    shadertoyJson({
      common: '#define ONE 1',
      image: { code: reads, channels: [{ buffer: 'B', filter: 'nearest', wrap: 'repeat' }] },
      B: { code: reads, channels: [{ buffer: 'A' }, { buffer: 'B' }] },
      A: { code: reads, channels: [{ buffer: 'B' }] },
    }),
  );
  const common = { parameter: 'common' };
  expect(parameters.common.value).toBe('#define ONE 1');
  expect(nodes).toMatchObject({
    'buffer-a': { inputs: { code: reads, common, iChannel0: { from: 'buffer-b-before.out' } } },
    'buffer-b': {
      inputs: {
        common,
        iChannel0: { from: 'buffer-a.data' },
        iChannel1: { from: 'buffer-b-before.out' },
      },
    },
    'buffer-b-before': { type: 'previous-frame', inputs: { source: { from: 'buffer-b.data' } } },
    image: {
      inputs: {
        iChannel0: { from: 'buffer-b.data' },
        'iChannel0-filter': 'nearest',
        'iChannel0-wrap': 'repeat',
      },
    },
  });
  expect(Object.keys(nodes)).toHaveLength(5);
});

test('what is missing or not supported is named, in warnings and in a note', () => {
  const code = `${mainImage('color = texture(iChannel0, uv) + texture(iChannel1, uv) + texture(iChannel2, uv);')} void mainVR() {}`;
  const channels = [
    { type: 'keyboard' },
    { type: 'mic' },
    { type: 'texture', filepath: '/media/a/wood.jpg' },
  ];
  const { document, diagnostics } = tryImport(
    shadertoyJson({ image: { code, channels }, sound: { code: '' }, cubemap: { code: '' } }),
  );
  const causes = [
    /Sound pass/,
    /Cube-map passes/,
    /VR/,
    /Keyboard/,
    /Audio input/,
    /"wood.jpg" did not come/,
  ];
  expect(diagnostics.map(({ message }) => message)).toEqual(
    causes.map((cause) => expect.stringMatching(cause)),
  );
  for (const cause of causes) expect(document.notes.import.text).toMatch(cause);
  expect(document.nodes.texture.type).toBe('image');
  expect(document.assets[document.nodes.texture.inputs.file].data).toMatch(/^data:image\/png/);
  expect(
    messagesOf(
      isfText(
        {
          INPUTS: [
            { NAME: 'beat', TYPE: 'audioFFT' },
            { NAME: 'sky', TYPE: 'text' },
          ],
        },
        `varying vec2 left;\n${PLAIN}`,
      ),
    ),
  ).toEqual([
    expect.stringMatching(/"beat" is silent/),
    expect.stringMatching(/"sky" has the type "text"/),
    expect.stringMatching(/\.vs file/),
  ]);
});

test('ISF inputs become parameters in their order, with labels and ranges', () => {
  const INPUTS = [
    { NAME: 'tint', TYPE: 'color', DEFAULT: [1, 0.2, 0, 1] },
    { NAME: 'amount', LABEL: 'How much', TYPE: 'float', DEFAULT: 2, MIN: -1, MAX: 5 },
    { NAME: 'mode', TYPE: 'long', VALUES: [1, 3], LABELS: ['Soft', 'Hard'], DEFAULT: 3 },
    { NAME: 'on', TYPE: 'bool', DEFAULT: 1 },
  ];
  const code =
    'void main() { if (PASSINDEX == 0) gl_FragColor = vec4(amount, mode, on, 1); else gl_FragColor = tint * IMG_THIS_PIXEL(first); }';
  const { parameters } = imported(isfText({ INPUTS, PASSES: [{ TARGET: 'first' }, {}] }, code));
  expect(Object.entries(parameters).slice(0, 4)).toEqual([
    ['tint', { type: 'color', value: '#ff3300' }],
    ['amount', { type: 'float', label: 'How much', value: 2, min: -1, max: 5 }],
    ['mode', { type: 'float', value: 3, min: 1, max: 3, step: 1 }],
    ['on', { type: 'float', value: 1, min: 0, max: 1, step: 1 }],
  ]);
});

test('an ISF pass is wired only to the buffers that its own branch reads', () => {
  const code = `void main() {
    if (PASSINDEX == 0) gl_FragColor = vec4(1);
    else if (PASSINDEX == 1) { gl_FragColor = IMG_THIS_PIXEL(a); }
    else gl_FragColor = IMG_THIS_PIXEL(b);
  }`;
  const { nodes } = imported(isfText({ PASSES: [{ TARGET: 'a' }, { TARGET: 'b' }, {}] }, code));
  const wires = (id) => Object.values(nodes[id].inputs).flatMap((input) => input.from ?? []);
  expect(['a', 'b', 'pass-2'].map(wires)).toEqual([[], ['a.data'], ['b.data']]);
});

test('authors, licences and header comments reach the plan and its GLSL, as comments', () => {
  const code = mainImage(
    'color = vec4(uv, 0, 1);',
    '/* Waves\n * by Sample Author \\\n */\n#define UNUSED 1\nfloat unused;\n// Licence: MIT\nfloat other;',
  );
  const info = { id: 'abc123', name: 'Waves */ \n#error', username: 'sample' };
  const plan = planOf(imported(shadertoyJson({ image: { code } }, info)));
  expect(plan.credits).toEqual([
    expect.stringMatching(/by sample\n.*view\/abc123\n.*CC BY-NC-SA/),
    'Waves\nby Sample Author /',
    'Licence: MIT',
  ]);
  const lines = plan.passes[0].fragment.source
    .split('\n')
    .filter((line) => /Waves|#error|Sample Author|MIT/.test(line));
  expect(lines).toHaveLength(5);
  expect(lines.filter((line) => !line.startsWith('// ') || /\\|\*\//.test(line))).toEqual([]);
});
