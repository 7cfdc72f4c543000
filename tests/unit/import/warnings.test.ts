/** Nothing is dropped, left at zero or unable to compile without a word. */
import { expect, test } from 'vitest';
import { compile } from '../../../src/compiler/compile.ts';
import { library } from '../../../src/library/library.ts';
import { graph, node, planOf } from '../../support/graphs.ts';
import { imported, isfText, mainImage, tryImport } from '../../support/shaders.ts';

const shader = (head, value) => `${head}\nvoid main() {\n  gl_FragColor = vec4(${value});\n}`;
const effect = (head, value) =>
  `${head}\nvoid mainImage(const in vec4 c, const in vec2 uv, out vec4 o) {\n  o = vec4(${value});\n}`;

function expectWarnings(diagnostics, patterns) {
  expect(diagnostics).toMatchObject(
    patterns.map((pattern) => ({ severity: 'warning', message: expect.stringMatching(pattern) })),
  );
}

test.each([
  ['three', shader('#include <common>\n#include <simplexNoise>', 'pow2(0.5)')],
  [
    'three',
    shader('#define EPSILON 0.1\n#include <common>\nconst float PI2 = 6.3;', 'EPSILON * PI2'),
  ],
  ['p5', shader('varying vec2 vTexCoord; uniform vec2 texelSize;', 'vTexCoord, texelSize')],
  ['twigl', shader('uniform vec2 r; uniform float t;', 'r, t, 1')],
  ['twigl', 'o+=FC/r.x;'],
  ['twigl', 'o[0]=t;'],
  ['effect', effect('', 'c * time')],
  ['effect', 'void mainUv(inout vec2 uv) { uv *= 2.0; }'],
  [
    'shadertoy',
    mainImage(
      'mainImage(color, pixel, 1.0);',
      'void mainImage(out vec4 c, vec2 p, float k) { c = p.xyxy * k; }',
    ),
  ],
  [
    'fragment',
    shader(
      'uniform float unused, gain; // = 2\nuniform float u_aspect, u_pixelDensity;',
      'gain * u_aspect * u_pixelDensity',
    ),
  ],
  ['fragment', 'void main() { gl_FragData[0] = vec4(gl_PointCoord, 0, 1); gl_FragDepth = 0.5; }'],
  ['function', 'struct S { float a; }, s;\nfloat f() { return s.a; }'],
  ['function', 'float f(float t) { float o = t; o *= 2.0; return o; }'],
])('%s that lacks nothing imports with no warning (%#)', (format, text) => {
  const result = tryImport(text);
  expect(result).toMatchObject({ format, diagnostics: [] });
  expect(compile(result.document, library).diagnostics).toEqual([]);
});

test.each([
  [
    shader('\n#include <fog_pars_fragment>', '1'),
    /Line 2: #include <fog_pars_fragment> is left out/,
  ],
  [mainImage('color = vec4(1);', '#include <mine>'), /<mine> is left out/],
  [shader('uniform vec3 uTint;', 'uTint, 1'), /uniform "uTint", so it is zero/],
  [effect('uniform bool lit;', 'lit'), /uniform "lit", so it is zero/],
  [mainImage('color = vec4(speed);', 'uniform float speed;'), /"speed", so it is zero/],
  [isfText({ INPUTS: [] }, shader('uniform float extra;', 'extra')), /"extra", so it is zero/],
  ['uniform float k;\nvec4 transition(vec2 p) { return getToColor(p * k); }', /"k", so it is zero/],
  ['uniform float k;\nfloat f(float a) { return a * k; }', /"k", so it is zero/],
  ['o+=s*t;', /"s", so it is zero/],
  [shader('uniform float weights[4];', 'weights[1]'), /"weights" is an array/],
  [shader('uniform mat2 turn;', 'turn[0], 0, 1'), /"turn" is a mat2/],
  [shader('struct L { vec4 c; }; uniform L lamp;', 'lamp.c'), /"lamp" is a L/],
  [shader('varying float vHeight;', 'vHeight'), /varying "vHeight"/],
  [shader('varying vec3 vNormal;', 'vNormal, 1'), /No vertex shader came along to set "vNormal"/],
  [shader('', 'cameraPosition, 1'), /no camera/],
  [
    shader('uniform sampler2D a, mask;', 'texture2D(a, vec2(0)) * texture2D(mask, vec2(0))'),
    /"mask" did not come/,
  ],
  [
    shader('uniform sampler2D u_doubleBuffer3;', 'texture2D(u_doubleBuffer3, vec2(0))'),
    /No pass draws "u_doubleBuffer3"/,
  ],
  [shader('#ifdef PYRAMID_0\n#endif', '1'), /PYRAMID_0 pass is not supported/],
  [effect('', 'readDepth(uv)'), /"depthBuffer" is 1/],
])('what is missing is named in a warning and in the note (%#)', (text, cause) => {
  const { document, diagnostics } = tryImport(text);
  expectWarnings(diagnostics, [cause]);
  expect(document.notes.import.text).toMatch(cause);
  expect(planOf(document).passes.length).toBeGreaterThan(0);
});

test('a cube map is a panorama, and a warning says so', () => {
  const { document, diagnostics } = tryImport(
    shader('uniform samplerCube sky;', 'textureCube(sky, vec3(1))'),
  );
  expectWarnings(diagnostics, [/Cube maps/, /Panorama/]);
  expect(document.nodes.sample.inputs.sky).toEqual({ from: 'panorama.out' });
});

test('code that is typed into a node has the same warnings, until its uniforms have values', () => {
  const code = shader('#include <lights_pars_begin>\nuniform float gain;', 'gain');
  const warningsWith = (inputs) =>
    compile(graph({ mine: node('glsl', { code, ...inputs }) }), library).diagnostics;
  expect(warningsWith({})).toMatchObject([
    { code: 'dropped-include', path: ['mine'], port: 'code', line: 1 },
    { code: 'unset-uniform', path: ['mine'], port: 'code', line: 2 },
  ]);
  expectWarnings(warningsWith({ gain: 0 }), [/<lights_pars_begin>/]);
});

test.each([
  [shader('', 'brightness'), /Line 3: "brightness" is not declared\.$/],
  [shader('', '1.0 − 0.5'), /Line 3: GLSL allows "−" only in a comment/],
  ['float f() { float größe = 1.0; return größe; }', /allows "ö" only/],
  [shader('uniform float uSpeed;', 'uSped'), /Did you mean "uSpeed"/],
  [shader('varying vec2 vUv;', 'snoise(vUv) * t'), /"snoise" is not declared.* Also unknown: "t"/],
  [
    shader('#include <shadowmask_pars_fragment>', 'getShadowMask()'),
    /"getShadowMask".*<shadowmask_pars_fragment>/,
  ],
  [shader('float f(float a) { return a; }', 'f(1.0, 2.0)'), /No function "f" with this many/],
  [`${shader('', 'late')}\nfloat late;`, /"late" is used before it is declared/],
  [shader('float noise(vec2 p);', 'noise(vec2(0))'), /"noise" is called, but has no body/],
  [shader('#pragma glslify: blur = require(blur)', 'blur(1.0)'), /"blur" is not declared/],
  [mainImage('color = iMissing;'), /"iMissing" is not declared/],
  [effect('', 'SAMPLES'), /"SAMPLES" is not declared/],
  ['o+=FC/r.x;\no*=q;', /Line 2: "q" is not declared/],
  ['o+=FC/r.x;\n}', /Line 2: This "}" closes nothing/],
  ['float f(float a) { return a * b; }', /"b" is not declared/],
])('code that cannot compile is refused with its cause (%#)', (text, cause) => {
  expect(tryImport(text)).toMatchObject({
    diagnostics: [{ severity: 'error', code: 'bad-code', message: expect.stringMatching(cause) }],
  });
});

test.each(['let o = 5; print(o);', 'Tea; then, at 5 o’clock = cake.'])(
  '%j is no shader',
  (text) => {
    expect(tryImport(text).diagnostics[0].code).toBe('not-a-shader');
  },
);

test('included files that come along are put in, once each, from their own folders', () => {
  const files = {
    'lib/wave.glsl': '#include "../half.glsl"\r\nfloat wave() { return HALF; }',
    'half.glsl': '\ufeff#include "lib/wave.glsl"\nconst float HALF = 0.5;',
  };
  const text = shader(
    '#include "lib/wave.glsl"\n#include "./half.glsl"\n/*\n#include "gone.glsl"\n*/',
    'wave()',
  );
  const { code } = imported(text, files).nodes.sample.inputs;
  expect(code).toMatch(
    /^\s*const float HALF = 0.5;\s+float wave\(\) \{ return HALF; \}\s+\/\*\n#include "gone/,
  );
});

test('a vertex shader that cannot run is left out by name, and so is a mesh’s attribute', () => {
  const text = shader('varying vec2 vUv;', 'vUv, 0, 1');
  const warningsWith = (head, value) =>
    tryImport(text, { 'sample.vert': `${head} varying vec2 vUv;\nvoid main() { vUv = ${value}; }` })
      .diagnostics;
  expectWarnings(warningsWith('', 'skinned(uv)'), [/vertex shader is left out. Line 2: "skinned"/]);
  expectWarnings(warningsWith('attribute float aSeed;', 'uv * aSeed'), [/attribute "aSeed"/]);
});
