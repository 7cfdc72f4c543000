import { expect, test } from 'vitest';
import { analyze, compile } from '../../../src/compiler/compile.ts';
import { definitionOf } from '../../../src/definition/lookup.ts';
import { preprocess } from '../../../src/language/preprocess.ts';
import { library } from '../../../src/library/library.ts';
import { from, graph, node, planOf } from '../../support/graphs.ts';

const withCode = (code, inputs = {}) =>
  graph({ noise: node('value-noise'), code: node('glsl', { code, ...inputs }) });
const portsOf = (doc) => definitionOf(doc.nodes.code, doc, library);
const sourceOf = (code) => planOf(withCode(code)).passes.at(-1).fragment.source;

test('a signature gives ports, and comments give their defaults and ranges', () => {
  const { inputs, outputs } = portsOf(
    withCode(`float height(vec3 p);
      vec3 /* color */ shade(vec2 uv, float a, float b /* = -0.5, -2..2 */, int code, // = 3
        vec4 tint, // = #ff8800
        sampler2D paper, out vec2 flow) { flow = uv; return vec3(height(vec3(0))); }`),
  );
  expect(inputs).toMatchObject({
    uv: { type: 'vec2', default: { reads: 'uv' } },
    a: { type: 'float', default: 0 },
    b: { default: -0.5, min: -2, max: 2 },
    'code-input': { type: 'float', default: 3, step: 1 },
    tint: { type: 'color', default: '#ff8800' },
    paper: { read: 'texture' },
    height: { read: 'field', type: 'float' },
  });
  expect(outputs).toEqual({ out: { type: 'color' }, flow: { type: 'vec2' } });
});

test('a wire follows its name through edits, and waits while the name is gone', () => {
  const wired = (code) => withCode(code, { b: from('noise') });
  const usesNoise = (code) => planOf(wired(code)).passes[0].fragment.source.includes('valueNoise');
  expect(usesNoise('float f(float a, float b) { return b; }')).toBe(true);
  expect(usesNoise('vec2 g(float b, vec2 c, float a) { return c * b; }')).toBe(true);
  expect(usesNoise('float f(float a) { return a; }')).toBe(false);
  expect(compile(wired('float f(float a) { return a; }'), library).diagnostics).toMatchObject([
    { severity: 'warning', port: 'b' },
  ]);

  const broken = wired('float f(float a, float b { return');
  expect(Object.keys(portsOf(broken).inputs)).toContain('b');
  expect(compile(broken, library).diagnostics).toHaveLength(1);
});

test.each([
  ['\n\nfloat f() { return 1.0;', 3, /"{" has no "}"/],
  ['float a = 1.0\nfloat f() { return a; }', 1, /Expected ";"/],
  ['float f() { return 1.0; }\n}', 2, /closes nothing/],
  ['\nfloat f(mat3 turn) { return 1.0; }', 2, /A mat3 cannot go along a wire/],
  ['void f(float a) {}', 1, /gives nothing/],
  ['float a;\nfloat a;\nfloat f() { return a; }', 2, /declared twice/],
  ['float g(float x);\nfloat f() { return g(1.0); }', 1, /To be a field input/],
  ['\n#if 1\nfloat f() { return 1.0; }', 2, /no #endif/],
  ['#define TWO(a, b) a\nfloat f() { return TWO(1.0); }', 2, /takes 2 arguments/],
  ['// nothing yet', 1, /Write a function/],
  [`float f() { return ${'('.repeat(5000)}1.0${')'.repeat(5000)}; }`, 1, /nested too deeply/],
  [
    `#define A(x) x x x x x x x x\nfloat f() { ${'A('.repeat(9)}1${')'.repeat(9)} }`,
    2,
    /too much code/,
  ],
])('a fault in the text is reported on its line (%#)', (code, line, cause) => {
  expect(compile(withCode(code), library)).toMatchObject({
    plan: undefined,
    diagnostics: [
      {
        code: 'bad-code',
        path: ['code'],
        port: 'code',
        line,
        message: expect.stringMatching(cause),
      },
    ],
  });
});

test.each([
  ['#define A A + B\n#define B A\nA', 'A + A'],
  ['#define F(x) x * G\n#define G(x) F(x)\nF(2)(9)', '2 * 9 * G'],
  ['#define F(x) [x]\nF(F((1, 2))) F', '[ [ ( 1 , 2 ) ] ] F'],
  ['#define GLUE(a, b) a ## b\n#define xy 1\nGLUE(x, y)', '1'],
  ['#define N (1)\n#define E()\nN E() N', '( 1 ) ( 1 )'],
  [
    '#define V 2\n#if V == 1\na\n#elif V << 1 == 4\nb\n#if 0\n#error\n#endif\n#else\nc\n#endif\n#undef V\nV',
    'b V',
  ],
  ['# /* here */ define A 1 /* two\nlines */ + 2 // end\nA', '1 + 2'],
])('macros expand as in C (%#)', (text, expected) => {
  expect(
    preprocess([{ text }])
      .tokens.map((token) => token.text)
      .join(' '),
  ).toBe(expected);
});

test('code keeps its names, layout and comments, and loses what nothing calls', () => {
  const helper =
    '// Eases in.\nfloat easeIn(float t) {\n  // Squared.\n  return t * t; // cheap\n}';
  const source = sourceOf(
    `float spare() { return 1.0; }\n${helper}\nfloat f(float x) { return easeIn(x); }`,
  );
  expect(source).toContain(helper);
  expect(source).not.toContain('spare');
});

test('a name is renamed only where it means the global', () => {
  const source = sourceOf(`struct S { float uv; };
    float uv = 1.0;
    float f() { S s = S(uv); for (float uv = 0.0; uv < 1.0; uv++) s.uv += uv; return s.uv + uv; }`);
  expect(source).toContain(
    'S s = S(uv2); for (float uv = 0.0; uv < 1.0; uv++) s.uv += uv; return s.uv + uv2;',
  );
});

test('ints become floats only where GLSL ES would refuse them', () => {
  const valid =
    'int n = 7 / 2; ivec2 c = ivec2(1) * n; float w[2]; w[n - 2] = 1.0; uint u = 1u << n; return w[c.x % 2] * float(max(n, 2));';
  expect(sourceOf(`float f() { ${valid} }`)).toContain(valid);
  expect(
    sourceOf(
      'float f(float x) { int n = 2; uint u = 3; x *= n + 1; return mix(0, x, -n) > 1 ? x : 0; }',
    ),
  ).toContain('uint u = 3u; x *= float(n + 1); return mix(0.0, x, float(-n)) > 1.0 ? x : 0.0;');
});

test('only the GLSL node is marked as holding code that could hang the GPU', () => {
  expect(
    [...library.nodes.values()].filter(({ hasUserCode }) => hasUserCode).map(({ id }) => id),
  ).toEqual(['glsl']);
});

const withExpression = (expression, inputs) =>
  graph({ code: node('expression', { expression, ...inputs }) });

test.each([
  ['length(a) * b', { a: [1, 2, 3] }, 'float'],
  ['a.zy * b', { a: [1, 2, 3] }, 'vec2'],
  ['a * b', { a: '#ff0000' }, 'color'],
  ['vec4(uv, a)', { a: [1, 2] }, 'vec4'],
])('the type of %s follows its inputs', (expression, inputs, type) => {
  expect(analyze(withExpression(expression, inputs), library).portTypes(['code']).outputs.out).toBe(
    type,
  );
});

test.each([
  ['a +', {}, /Expected a number or a name/],
  ['a); discard; (b', {}, /Expected an operator/],
  ['wobble(a)', {}, /no function "wobble"/],
  ['mix(a, b)', {}, /takes 3 arguments/],
  ['uv.z', {}, /vec2 has no ".z"/],
  ['uv + a', { a: [1, 2, 3] }, /cannot combine a vec2 with a vec3/],
  ['', {}, /Write an expression/],
])('the expression %j is refused with its cause', (expression, inputs, cause) => {
  expect(compile(withExpression(expression, inputs), library).diagnostics).toMatchObject([
    { port: 'expression', message: expect.stringMatching(cause) },
  ]);
});
