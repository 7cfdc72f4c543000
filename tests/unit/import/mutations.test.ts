import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile } from '../../../src/compiler/compile.ts';
import { parseDocument } from '../../../src/graph/file/parse.ts';
import { serializeDocument } from '../../../src/graph/file/serialize.ts';
import { library } from '../../../src/library/library.ts';
import { mutated, swaps } from '../../support/mutations.ts';
import { isfText, mainImage, shadertoyJson, tryImport } from '../../support/shaders.ts';

const COMMON = `#define TWICE(x) ((x) * 2.)
#define JOIN(a, b) a##b
#if defined(TWICE) && __VERSION__ > 100
const float STEPS[2] = float[](1., .5e1);
#else
const float STEPS = 1.;
#endif
struct Hit { float away; vec2 at; };
Hit probe(in vec2 p, out float k) {
  k = 0.;
  for (int i = 0; i < 2; ++i) { if (p.x > 1) break; else k += TWICE(STEPS[i]); }
  return Hit(k > 0. ? k : -k, JOIN(ve, c2)(p));
}`;
const TOY = mainImage('float k; color = texture(iChannel0, probe(uv, k).at) * iTime; // why');
const ISF = {
  INPUTS: [
    { NAME: 'inputImage', TYPE: 'image' },
    { NAME: 'amount', TYPE: 'float', DEFAULT: 0.5, MIN: 0, MAX: 1 },
    { NAME: 'tint', TYPE: 'color', DEFAULT: [1, 0, 0, 1] },
    { NAME: 'mode', TYPE: 'long', VALUES: [0, 1], LABELS: ['a', 'b'], DEFAULT: 1 },
  ],
  PASSES: [{ TARGET: 'small', PERSISTENT: true, WIDTH: 'floor($WIDTH / 2.0)' }, {}],
};
const SHADERS = {
  'Shadertoy code': `${COMMON}\n${TOY}`,
  'Shadertoy JSON': shadertoyJson({
    common: COMMON,
    A: { code: TOY, channels: [{ buffer: 'A' }] },
    image: { code: TOY, channels: [{ buffer: 'A' }, { type: 'texture', filepath: '/a.png' }] },
  }),
  ISF: isfText(
    ISF,
    'void main() { if (PASSINDEX == 0) gl_FragColor = IMG_THIS_PIXEL(inputImage) * tint; else gl_FragColor = IMG_NORM_PIXEL(small, isf_FragNormCoord) * amount; }',
  ),
  'a GL Transition':
    'uniform vec2 drift; // = vec2(0.0, 1.0)\nvec4 transition(vec2 p) { return mix(getFromColor(p + drift), getToColor(p), progress); }',
  'a fragment shader':
    'precision mediump float;\nuniform vec2 u_resolution;\nuniform sampler2D u_buffer0;\nvoid main() {\n#ifdef BUFFER_0\ngl_FragColor = vec4(1.0);\n#else\ngl_FragColor = texture2D(u_buffer0, gl_FragCoord.xy / u_resolution);\n#endif\n}',
  'a twigl body': 'for(float i,e;i++<9.;o.rgb+=hsv(e,.5,.1))e=length(FC.xy/r*rotate2D(t));',
  'a p5.js filter':
    'varying vec2 vTexCoord; uniform sampler2D tex0; uniform vec2 texelSize; void main() { gl_FragColor = texture2D(tex0, vTexCoord + texelSize); }',
  'a function': `${COMMON}\nfloat away(vec2 p, float by /* = 2 */) { return probe(p, by).away; }`,
};

/** Says whether the text gave a plan. Where it does not, there must be a cause. */
function importAndCompile(text) {
  const { document, diagnostics } = tryImport(text);
  const saved = document && parseDocument(serializeDocument(document));
  expect(saved?.diagnostics ?? []).toEqual([]);
  const result = saved ? compile(saved.document, library) : { diagnostics };
  if (!result.plan) expect(result.diagnostics.map(({ severity }) => severity)).toContain('error');
  return !!result.plan;
}

test.each(Object.entries(SHADERS))('mutations of %s give a plan or a cause', (_, text) => {
  expect(importAndCompile(text)).toBe(true);
  const property = fc.property(swaps, (changes) => void importAndCompile(mutated(text, changes)));
  fc.assert(property, { seed: 8, numRuns: 150 });
});

test.each([
  ['brackets', mainImage(`color = ${'('.repeat(20_000)}`)],
  ['blocks', mainImage('{'.repeat(20_000))],
  ['signs', mainImage(`color = ${'- '.repeat(20_000)}color;`)],
  ['a sum', mainImage(`color = color${' + 1'.repeat(20_000)};`)],
  ['a condition', `#if ${'('.repeat(20_000)}\n#endif\n${TOY}`],
  [
    'macros that double',
    mainImage(`color = ${'D('.repeat(40)}1.${')'.repeat(40)};`, '#define D(x) x + x'),
  ],
])('endless nesting of %s gives a plan or a cause', (_, text) => {
  expect(() => importAndCompile(text)).not.toThrow();
});
