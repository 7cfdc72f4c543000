/** `import` has no driver, so it checks the code itself. glslangValidator is the judge of that. */
import { expect, test } from 'vitest';
import { glslangErrors } from '../../support/glslang.ts';
import { tryImport } from '../../support/shaders.ts';

const HEAD = `#version 300 es
precision highp float;
out vec4 ink;
struct Hit { float away; vec2 at[2]; };
const float HALF = 0.5;
void split(vec2 both, out float first) { first = both.x; }`;

const shader = (body, before = '') => `${HEAD} ${before}
void main() { float x = 1.0; int n = 2; vec3 v = vec3(x); mat2x3 m; Hit hit;
${body}
ink = vec4(v, x); }`;

const WRONG = [
  ['x = 2.0\nx++;', /Expected ";", but found "x"/],
  ['x = (x + );', /Expected a value/],
  ['x = 2.0 @ x;', /found "@"/],
  ['x = 1.5d;', /"1.5d" is not a number/],
  ['else x++;', /found "else"/],
  ['vec2 p = v;', /"p" must be a vec2, but is a vec3/],
  ['n = x;', /must be an int, but is a float/],
  ['x *= v;', /must be a float, but is a vec3/],
  ['v = v + v.xy;', /"\+" cannot take a vec3 and a vec2/],
  ['v = m * v;', /cannot take a mat2x3 and a vec3/],
  ['x = x % 2.0;', /"%" cannot take/],
  ['if (v < v) x++;', /"<" cannot take/],
  ['if (x) x++;', /condition must be a bool/],
  ['x = n > 1 ? x : v;', /follows ":" must be a float/],
  ['x = float(!x);', /"!" cannot take a float/],
  ['x = v.w;', /no ".w" in a vec3/],
  ['v.xy = v.xg;', /no ".xg"/],
  ['x = hit.near;', /no ".near" in a Hit/],
  ['x = v[x];', /index must be an int/],
  ['x = v[3];', /no such element/],
  ['v.xx = v.yz;', /variable that it can change/],
  ['HALF = x;', /variable that it can change/],
  ['split(v.xy, 1.0);', /variable that it can change/],
  ['ink = vec4(v);', /vec4 cannot be made from \(vec3\)/],
  ['v = vec3(v, x);', /cannot be made/],
  ['hit = Hit(x);', /Hit cannot be made/],
  ['v = pow(v, 2.0);', /"pow" cannot take \(vec3, float\)/],
  ['x = mix(x, x);', /"mix" cannot take/],
  ['split(v, x);', /It takes \(vec2, float\)/],
  ['x = luminance(v.xy);', /It takes \(vec3\)/],
  ['x = sin;', /is a function/],
  ['float x;', /"x" is declared twice/],
  ['float input = x;', /word of GLSL/],
  ['const float fixedly = x;', /value that is constant/],
  ['float list[n];', /must be a constant/],
  ['break;', /cannot stand here/],
  ['return x;', /must be a void/],
  ['x = f();', /"f" must return a float/, 'float f() {}'],
  ['x = f();', /returns must be a float/, 'float f() { return vec2(1); }'],
  ['x = f();', /defined twice/, 'float f() { return 1.0; } float f() { return 2.0; }'],
  ['x = g();', /calls itself/, 'float f(); float g() { return f(); } float f() { return g(); }'],
  ['x = float(bad);', /"bad" cannot be void/, 'void bad;'],
  ['x = texture(bad, v.xy).x;', /must be a uniform/, 'sampler2D bad;'],
  ['x = bad[0];', /must be a constant/, 'int size = 2; float bad[size];'],
  ['x = bad;', /"bad" must be a float/, 'float bad = vec2(1);'],
];

const RIGHT = `v = m * v.xy + (v * m).xyy * -x; v *= mat3(x); v.zx = vec2(v); v[n] += m[1][2];
  float a[2] = float[](x, .5e1), b = a[1], c; float[2] d = a; n += d.length() << 1u; n %= 0x1F;
  hit = Hit(x, vec2[2](v.xy, v.st)); split(hit.at[0], v.r); c = b = x++, n--;
  for (int i = 0, j; i < n && !(j > 1); ++i) { if (i == 1) continue; else if (x > 2.) break; else x--; }
  do { float x = x; n++; } while (n < 3); while (false); for (;;) break;
  switch (n) { case 1: case 2: x = 1e3; break; default: { vec3 n = v; } }
  struct Pair { int one, two; } pair = Pair(1, 2); Pair other; const int SIZE = int(HALF * 4.0);
  ivec2 cells[SIZE]; cells[pair.one] = ivec2(v) & ~3; bvec3 lit = lessThan(v, vec3(0));
  v = any(not(lit)) ^^ pair == other ? mix(v, v, lit) : smoothstep(0., x, max(v, 0.)); vec2(x);
  mat3x2 turned = transpose(m); m = outerProduct(v, v.xy); mat2x2 square = inverse(turned * m);
  x = mat2(v, x)[0].x + float(floatBitsToUint(x) > 1u) + f(v.xy);`;
const OVERLOADS = 'float f(float a) { return a; } float f(vec2 a) { return f(a.x); }';

test.each(WRONG)('%j is refused on its line', (body, cause, before) => {
  const { document, diagnostics } = tryImport(shader(body, before));
  expect(document).toBeUndefined();
  expect(diagnostics[0].message).toMatch(cause);
  expect(diagnostics[0].message).toContain(`Line ${before ? 6 : 8}:`);
});

test('unusual code that is right is imported', () => {
  expect(tryImport(shader(RIGHT, OVERLOADS)).diagnostics).toEqual([]);
});

test('glslangValidator agrees about each of them', () => {
  // It finds recursion only when it links.
  const wrong = WRONG.filter(([, cause]) => cause.source !== 'calls itself').map(
    ([body, , before], index) => ({ name: `wrong${index}.frag`, content: shader(body, before) }),
  );
  const errors = glslangErrors([
    { name: 'right.frag', content: shader(RIGHT, OVERLOADS) },
    ...wrong,
  ]);
  expect(errors.match(/^\w+\.frag$/gm)).toEqual(wrong.map(({ name }) => name));
});
