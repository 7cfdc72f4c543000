import { expect, test } from 'vitest';
import { Player } from '../../../src/runtime/player.ts';
import {
  evaluate,
  expectClose,
  from,
  graph,
  node,
  planOf,
  renderBytes,
  renderer,
  renderValues,
} from '../../support/gpu.ts';

const glsl = (code, inputs = {}) => node('glsl', { code, ...inputs });

test('parameters are inputs, and the result and out parameters are outputs', async () => {
  const code = `vec2 mixed(float a, ivec2 n, bool on, inout float tally, out vec3 all, out int count) {
    tally += 1.0; all = vec3(a, n); count = n.x * n.y;
    return on ? vec2(n) * a : vec2(0.0);
  }`;
  const inputs = { code, a: 0.5, n: [2.2, -3], on: 1, tally: 4 };
  expectClose(await evaluate('glsl', inputs), [1, -1.5]);
  expectClose(await evaluate('glsl', inputs, { output: 'all' }), [0.5, 2, -3]);
  expectClose(await evaluate('glsl', inputs, { output: 'count' }), -6);
  expectClose(await evaluate('glsl', inputs, { output: 'tally' }), 5);
});

test('uniforms, defaults in comments, surroundings and the library are at hand', async () => {
  const code = `uniform float gain; // = 3
    vec4 f(vec2 uv, float time,
      vec3 tint // = #808080
    ) { return vec4(uv.x * gain, time, luminance(tint), TAU); }`;
  expectClose(await evaluate('glsl', { code }, { time: 2 }), [1.5, 2, 0.21586, 2 * Math.PI]);
});

test('two nodes with the same helper, struct, global and macro names do not collide', async () => {
  const code = (scale, member) => `#define SCALE ${scale}
    struct Light { float ${member}; };
    float total = 1.0;
    const float PI = 3.0;
    float luminance(Light light) { total += light.${member}; return total * SCALE; }
    float shade(float x) { float shade2 = PI; return luminance(Light(x)) + shade2; }`;
  const doc = graph({
    first: glsl(code('2.0', 'power'), { x: 1 }),
    second: glsl(code('10.0', 'total'), { x: from('first') }),
    library: glsl('float shade(float x) { return x + luminance(vec3(1.0)) + PI; }', {
      x: from('second'),
    }),
  });
  expectClose(
    (await renderValues(doc, { width: 1 })).at(0, 0),
    (1 + ((1 + 1) * 2 + 3)) * 10 + 3 + 1 + Math.PI,
  );
});

test('a function with no body is a field input, and globals start afresh at each call', async () => {
  const doc = graph({
    counted: glsl('float calls; float f(vec2 uv) { calls += 1.0; return calls * uv.x; }'),
    sum: glsl(
      'float source(vec2 uv); float f() { return source(vec2(0.25)) + 10.0 * source(vec2(0.5)); }',
      { source: from('counted') },
    ),
  });
  expectClose((await renderValues(doc, { width: 1 })).at(0, 0), 5.25);
});

test('a field input works inside another, in 3D', async () => {
  const doc = graph({
    place: glsl('float f(vec3 position) { return dot(position, vec3(1, 10, 100)); }'),
    moved: glsl('float source(vec2 point); float f(vec2 point) { return source(point + 1.0); }', {
      source: from('place'),
    }),
    probe: glsl('float source(vec3 p); float f() { return source(vec3(1, 2, 3)); }', {
      source: from('moved'),
    }),
  });
  // On the ground, point is (x, −z).
  expectClose((await renderValues(doc, { width: 1 })).at(0, 0), 2 + 20 + 200);
});

test('a sampler holds linear colour with straight alpha, and wraps as it is set to', async () => {
  const doc = graph({
    paint: glsl('vec4 /* color */ f(vec2 uv) { return vec4(uv.x, 2.0, 0.0, 0.25); }'),
    shifted: glsl('vec4 f(sampler2D source, vec2 uv) { return texture(source, uv + 0.5); }', {
      source: from('paint'),
      'source-wrap': 'repeat',
    }),
  });
  expectClose((await renderValues(doc, { width: 4 })).at(3, 0), [0.375, 2, 0, 0.25]);
});

test('a driver error names the user’s own line, and the last good plan stays', async () => {
  const good = planOf(graph({ code: glsl('float f() { return 0.5; }') }));
  const code =
    '#define TWICE(x) \\\n  (x * 2.0)\n/* two\n   lines */\nfloat unused() { return 1.0; }\nfloat f() {\n\n  float a = TWICE(1.0);\n  return a + missing;\n}';
  const player = new Player(renderer);
  await player.load(good);
  const faultsOf = (inputs) => player.load(planOf(graph({ code: node('glsl', inputs) })));
  expect(await faultsOf({ code })).toMatchObject([
    { path: ['code'], port: 'code', line: 9, message: expect.stringMatching(/^Line 9: 'missing'/) },
  ]);
  expect(
    await faultsOf({
      common: '\nfloat g() { return vec2(1); }',
      code: 'float f() { return g(); }',
    }),
  ).toMatchObject([{ port: 'common', line: 2 }]);
  expect(player.plan).toBe(good);
  player.dispose();
});

test('custom code can move a mesh’s vertices and colour it', async () => {
  const doc = graph({
    code: glsl(
      'const float LIFT = 0.0; vec3 f(vec3 position, out vec3 paint) { paint = vec3(0, 1, 0); return position * LIFT; }',
    ),
    draw: node('draw-mesh', { displacement: from('code'), color: from('code.paint') }),
  });
  expect((await renderBytes(doc, { width: 9 })).at(4, 4)).toEqual([0, 255, 0, 255]);
});

test.each([
  ['1 / 2 + a * 3 - -b ^ 2', { a: 2, b: 3 }, 15.5],
  ['length(p) + p.y % 3', { p: [3, 4] }, 6],
  ['vec3(p, k) * 2', { p: [1, 2], k: 3 }, [2, 4, 6]],
  ['p > 1 ? pow(-p, 2) : min(p, k)', { p: [0.5, 3], k: 0.25 }, [0.25, 9]],
  ['smoothstep(1, 0, uv.x) + (time >= 2 && !k) * PI', { k: 0 }, 0.5 + Math.PI],
  ['1 - c * c.a', { c: '#ff000080' }, [1 - 128 / 255, 1, 1, 128 / 255]],
])('the expression %s', async (expression, inputs, expected) => {
  expectClose(await evaluate('expression', { expression, ...inputs }, { time: 2 }), expected);
});
