/** Whatever a GLSL node's text is, reading it gives code or a fault on one of its lines. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hostOf, NO_SOURCE } from '../../../src/language/hosts/detect.ts';
import { userParts } from '../../../src/language/hosts/host.ts';
import { readModule } from '../../../src/language/module.ts';
import { printModule } from '../../../src/language/print.ts';
import { CodeFault } from '../../../src/language/tokens.ts';
import { mutated, swaps } from '../../support/mutations.ts';

const NOTHING = { samplers: new Map(), fields: new Map(), values: [], captures: [] };

/** Gives the fault's message, or nothing if the text was read. */
function read(texts) {
  const source = { ...NO_SOURCE, ...texts };
  let claimed = 0;
  const names = { claim: (wish) => `${wish}${++claimed}`, isReserved: () => false };
  try {
    const module = readModule(hostOf(source)?.parts ?? userParts(source));
    expect(printModule(module, names, NOTHING).lines.length).toBeGreaterThan(0);
  } catch (fault) {
    if (!(fault instanceof CodeFault)) throw fault;
    const { message, port, line } = fault;
    expect(Object.keys(texts), message).toContain(port);
    expect(line, message).toBeGreaterThan(0);
    expect(line, message).toBeLessThanOrEqual(source[port].split('\n').length);
    return message;
  }
}

const MACROS = `#define SQUARE(x) ((x) * (x))
#define GLUE(a, b) a ## b
#if defined(SQUARE) && (3 << 1) % 4 == 2
#define STEPS 3
#elif !defined GLUE
#error never
#endif
`;
const HELPERS = `struct Ray { vec3 from, along; } first;
const float WEIGHTS[STEPS] = float[](.25, 5e-1, 0x1);
uniform float gain; // = 2, 0..4
float height(vec2 at);
float march(inout Ray ray, const in int rounds) {
  float sum = 0, last[2];
  do { switch (rounds) { case 1: sum++; break; default: sum -= SQUARE(gain); } } while (sum < 0.);
  for (int i = 0; i < STEPS; ++i) if (1 > 2) continue; else sum += WEIGHTS[i] * height(ray.from.xy);
  return rounds > 1 ? sum : GLUE(flo, at)(rounds);
}
`;
const SAMPLES = {
  'a function': { code: `${MACROS}${HELPERS}float f(vec2 uv) { return march(first, 2); }` },
  'a Shadertoy shader': {
    common: MACROS + HELPERS,
    code: 'void mainImage(out vec4 c, vec2 p) {\n  c = vec4(march(first, iFrame));\n  if (p.x < 1.) discard;\n}',
  },
  'a twigl body': {
    code: '#define R rotate2D(t)\nvec2 p=FC.xy/r*R;\nfor(float i;i++<9.;){o.rg+=sin(p*i);}\no+=texture(b,p);',
  },
  'a Three.js material': {
    vertex:
      'uniform float lift;\nattribute float aSize;\nvarying float vHeight;\nvoid main() {\n#include <begin_vertex>\nvHeight = transformed.y * lift * aSize;\n}',
    code: '#include <packing>\nuniform float lift;\nvarying float vHeight;\nvoid main() {\ngl_FragColor = packDepthToRGBA(vHeight * lift);\n#include <colorspace_fragment>\n}',
  },
  'an effect': {
    vertex: 'varying vec2 vAt;\nvoid mainSupport(const in vec2 uv) { vAt = uv; }',
    code: 'varying vec2 vAt;\nvoid mainUv(inout vec2 uv) { uv *= aspect; }\nvoid mainImage(const in vec4 c, const in vec2 uv, out vec4 o) {\no = c * vAt.x;\n}',
  },
};

test.each(Object.entries(SAMPLES))('mutations of %s are read, or refused on a line', (_, texts) => {
  expect(read(texts)).toBeUndefined();
  const property = fc.property(fc.constantFrom(...Object.keys(texts)), swaps, (port, changes) => {
    read({ ...texts, [port]: mutated(texts[port], changes) });
  });
  fc.assert(property, { seed: 12, numRuns: Number(process.env.FUZZ_RUNS ?? 120) });
});

const many = (count, write) => Array.from({ length: count }, (_, index) => write(index)).join('\n');
const nested = (open, inside, close, depth) => open.repeat(depth) + inside + close.repeat(depth);
const main = (body, head = '') =>
  `${head}\nvoid main() { float x; ${body} gl_FragColor = vec4(x); }`;

test.each([
  ['blocks', main(nested('{', '', '}', 5000)), /nested too deeply/],
  ['calls', main(`x = ${nested('abs(', 'x', ')', 5000)};`), /nested too deeply/],
  ['loops', main(`${'for (;;) '.repeat(5000)} x++;`), /nested too deeply/],
  ['choices', main(`x = ${'x > 0. ? x : '.repeat(5000)} x;`), /nested too deeply/],
  [
    'doublings of a name',
    main(nested('D(', 'a', ')', 60), '#define P(a) a##a\n#define D(a) P(a)'),
    /too much code/,
  ],
  [
    'copies of a long name',
    main(nested('D(', 'a'.repeat(50_000), ')', 16), '#define D(a) a + a'),
    /too much code/,
  ],
  [
    'arguments that are dropped',
    main(nested('E(', 'x '.repeat(9000), ')', 150), '#define E(a)'),
    /too much code/,
  ],
  [
    'macros in a chain',
    main(
      'A5000',
      many(5000, (i) => `#define A${i + 1} A${i}`),
    ),
    /too much code/,
  ],
  ['parameters', main('', `#define F(${'a, '.repeat(5000)}z) z`), /too many parameters/],
  [
    'uniforms',
    main(
      '',
      many(2000, (i) => `uniform float u${i};`),
    ),
    /more than 1024/,
  ],
  [
    'overloads',
    main(
      '',
      many(2000, (i) => `void f(float a[${i}]) {}`),
    ),
    /overloads/,
  ],
  ['characters', main(' '.repeat(2_000_000)), /longer than/],
])('too many %s are refused', (_, code, cause) => {
  expect(read({ code })).toMatch(cause);
});

test.each([
  [
    'constants that each use the last twice',
    main(
      'x = c80;',
      `const float c0 = 1.;${many(80, (i) => `const float c${i + 1} = c${i} * c${i};`)}`,
    ),
  ],
  ['signs that are pasted together', main('x = abs A; B;', '#define A (##)\n#define B -##!')],
  ['macros that name each other', main('x = A;', '#define A B\n#define B A')],
  ['a long chain of conditions', main(`${'if (1 > 2) x++; else '.repeat(500)} x--;`)],
])('%s can be read', (_, code) => {
  expect(read({ code })).toBeUndefined();
});
