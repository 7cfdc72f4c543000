/** Each optimisation alone: what it does, and what it must leave. */
import { describe, expect, test } from 'vitest';
import { hoistToMain, hoistToVertex } from '../../../src/shader/optimise/hoist.ts';
import { StillWork } from '../../../src/shader/optimise/still-work.ts';
import { printReadable } from '../../../src/shader/print/readable.ts';
import { read } from '../../../src/shader/tree/build.ts';
import { mainOf } from '../../../src/shader/tree/walk.ts';
import { mainText, moduleOf, optimised, optimiserOf } from '../../support/optimiser.ts';

const SAME = undefined;
const COSTLY = `float costly(float a) { ${'a = pow(a, 1.7) + sin(a);'.repeat(6)} return a; }`;

const CASES = {
  constants: [
    ['y = x * (2.0 + radians(180.0) / PI);', 'y = x * 3.0;'],
    ['y = x * geometricSum(0.5, 3);', 'y = x * 1.75;'],
    ['y = x / (0.61 - 0.58);', 'y = x / 0.03;'],
    ['y = x + float(7 / 2) + float(0x80000001u * 2u);', 'y = x + 3.0 + 2.0;'],
    ['color.xy = mat2(1.0, 2.0, 3.0, 4.0) * vec2(1.0, 10.0);', 'color.xy = vec2(31.0, 42.0);'],
    ['color.xy = vec2(1.0, 10.0) * mat2(1.0, 2.0, 3.0, 4.0);', 'color.xy = vec2(21.0, 43.0);'],
    ['y = x * TAU;', SAME],
    ['y = x + 1.0 / 0.0 + pow(-2.0, 2.0);', SAME],
  ],
  algebra: [
    ['y = 1.0 * (x - 0.0) + 0.0 * t;', 'y = x;'],
    ['y = x - -2.0 + -t;', 'y = x + 2.0 - t;'],
    ['color = tint * vec4(x) * 0.0 + x;', 'color = vec4(x);'],
    ['y = mix(x, t, 1.0) + pow(x, 2.0);', 'y = t + x * x;'],
    ['y = mix(x, t, float(x > t));', 'y = x > t ? t : x;'],
    ['color.xy = mat2(vUv, vUv) * mat2(1.0, 1.0, 1.0, 1.0) * vUv;', SAME],
    ['y = 1.0 / x - (t - x);', SAME],
    ['y = x / x + (1.0 + abs(t)) / (1.0 + abs(t));', 'y = x / x + 1.0;'],
    ['color.xy = min(vec2(8.0), vUv);', 'color.xy = min(vUv, 8.0);'],
  ],
  components: [
    ['color = vec4(tint.rgb, tint.a);', 'color = tint;'],
    ['y = vec4(vUv, x, t).zw.y + tint.wzyx.x;', 'y = t + tint.w;'],
    ['y = Light(tint.rgb, vec3(x)).direction.g;', 'y = tint.g;'],
    ['y = cos(tint).y + normalize(tint).y;', 'y = cos(tint.y) + normalize(tint).y;'],
    ['color = vec4(tint.rgb, 1.0);', SAME],
  ],
  inverses: [
    ['color.rgb = linearToSrgb(srgbToLinear(tint.rgb));', 'color.rgb = tint.rgb;'],
    [
      'color = toDisplay(decodeColor(finite(tint)));',
      'color = clamp(finite(finite(tint)), 0.0, 1.0);',
    ],
    ['color = premultiply(unpremultiply(abs(tint)));', 'color = abs(tint);'],
    ['color = premultiply(unpremultiply(tint));', SAME],
  ],
  guards: [
    ['y = clamp(smoothstep(0.0, 2.0, x), 0.0, 1.0);', 'y = smoothstep(0.0, 2.0, x);'],
    ['y = sqrt(max(x * x, 0.0)) + abs(exp(x));', 'y = sqrt(x * x) + exp(x);'],
    ['y = smoothRamp(1.0, 2.0, x) + step(-1.0, fract(x));', 'y = smoothstep(1.0, 2.0, x) + 1.0;'],
    ['color = finite(vec4(step(x, t)));', 'color = vec4(step(x, t));'],
    ['color = finite(vec4(fract(x)));', SAME],
    ['y = max(sin(x), -1.0) + clamp(t, 0.0, 1.0);', SAME],
    ['float a = 0.0; for (int i = 0; i < int(t); i++) a += 0.25; y = min(a, 1.0);', SAME],
    ['float a = 0.0; if (x > t) a = 2.0; y = min(a, 1.0);', SAME],
    [
      'float a = 0.5; while (x > t) { a = 2.0; if (t > 0.0) break; a = 0.5; } y = min(a, 1.0);',
      SAME,
    ],
  ],
  'inline algebra components guards': [
    [
      'color = mixColors(vec4(tint.rgb, 1.0), vec4(vUv, x, 1.0), t);',
      'color = vec4(mix(tint.rgb, vec3(vUv, x), t), 1.0);',
    ],
    ['color.xy = worldToGround(groundToWorld(vUv, t));', 'color.xy = vUv;'],
    ['color = mixColors(tint, vUv.xyxy, t);', SAME],
  ],
  'copies dead-code': [
    ['vec2 uv = vUv; float u = uv.x; y = u * u;', 'y = vUv.x * vUv.x;'],
    ['float a = x * t; float b = a; a += 1.0; y = a * b;', SAME],
    ['float a = x; for (int i = 0; i < 3; i++) a *= a; y = a;', SAME],
  ],
  'dead-code': [
    ['float a = sin(x); float b = a * t; y = a;', 'float a = sin(x); y = a;'],
    [
      'float a = x; float b = x; for (int i = 0; i < 9; i++) { a *= a; b += a; } y = a;',
      'float a = x; for (int i = 0; i < 9; i++) a *= a; y = a;',
    ],
    ['float a = x; if (x > t) a = t; y = a;', SAME],
    ['discard; color = tint;', SAME],
    ['float a = x; float b = t; for (int i = 0; i < 9; i++) { a += b; b *= 2.0; } y = a;', SAME],
    ['float a = theirs(x); if (x > t) discard; y = t;', SAME],
  ],
  join: [['float a = x * t; a += 1.0; y = a * a;', 'float a = x * t + 1.0; y = a * a;']],
  unroll: [
    ['for (int i = 1; i <= 2; i++) y += float(i);', 'y += float(1); y += float(2);'],
    ['for (int i = 0; i < 99; i++) y += float(i);', SAME],
    ['for (int i = 0; i < 2; i++) { if (x > float(i)) break; y += 1.0; }', SAME],
  ],
  share: [
    ['y = sin(x) * t; color.r = sin(x);', 'float xSine = sin(x); y = xSine * t; color.r = xSine;'],
    ['float a = x; y = sin(a) * t; a += 1.0; color.r = sin(a) * x;', SAME],
    ['if (x > t) y = sin(x) * t; color.r = sin(x) * x;', SAME],
  ],
};

describe.each(Object.entries(CASES))('%s', (names, cases) => {
  test.each(cases)('%s', (code, expected = code) => {
    expect(optimised(names, code)).toBe(expected);
  });
});

describe('branches', () => {
  const masked = (work) =>
    `float a = ${work}; float m = step(t, x); float b = mix(t, a, m); y = b * b;`;

  test('go round costly work that a mask discards', () => {
    expect(optimised('branches algebra', masked('costly(x)'), COSTLY)).toBe(
      'float m = step(t, x); float b = t; if (m != 0.0) { float a = costly(x); b = mix(t, a, m); } y = b * b;',
    );
  });

  test.each(['sin(x)', 'fwidth(costly(x))', 'texture(picture, vec2(costly(x))).r'])(
    'leave %s',
    (work) => {
      expect(optimised('branches algebra', masked(work), COSTLY)).toBe(masked(work));
    },
  );
});

test('a count that a function is called with makes a copy of it, and equal copies are one', () => {
  const before =
    'float power(float a, int n) { for (int i = 0; i < min(n, 3); i++) a *= a; return a; }';
  expect(
    optimised(
      'specialise constants copies dead-code share',
      'y = power(x, 2) + power(t, 3) + power(-x, 9);',
      before,
    ),
  ).toMatch(/^y = powerN2\(x\) \+ (powerN\d)\(t\) \+ \1\(-x\);$/);
});

test('a function with one caller is written into it, and one with two is not', () => {
  const before =
    'float once(float a) { float b = a * t; return b * b; } float twice(float a) { return -a; }';
  expect(
    optimised(
      'single-calls copies dead-code',
      'float c = once(x); float d = twice(c); y = twice(d);',
      before,
    ),
  ).toBe('float b = x * t; float c = b * b; float d = twice(c); y = twice(d);');
});

describe('work on uniforms', () => {
  const tidy = (module) => optimiserOf(module, ['copies', 'dead-code', 'join']).polishAll();

  test('goes to the vertex stage, unless it needs the pixel or a texture', () => {
    const fragment = moduleOf(
      'float a = costly(t); y = a * costly(x) * textureLod(picture, vec2(t), 0.0).r;',
      COSTLY,
    );
    const stages = hoistToVertex(
      { vertex: moduleOf('gl_Position = tint;'), fragment },
      { claim: (wish) => wish },
    );
    expect(mainText(tidy(stages.vertex))).toBe('gl_Position = tint; vA = costly(t);');
    expect(mainText(tidy(stages.fragment))).toBe(
      'y = vA * costly(x) * textureLod(picture, vec2(t), 0.0).r;',
    );
    expect(printReadable(stages.fragment).source).toContain('flat in float vA;');
  });

  test('takes no more varyings than WebGL promises', () => {
    const sum = Array.from({ length: 30 }, (_, i) => `color += x * pow(tint, vec4(${i}.5));`).join(
      '',
    );
    let count = 0;
    const stages = hoistToVertex(
      { vertex: moduleOf(''), fragment: moduleOf(sum) },
      { claim: (wish) => wish + count++ },
    );
    expect(printReadable(stages.fragment).source.match(/^flat in vec4/gm)).toHaveLength(13);
  });

  test('is done once in main, where there is no vertex stage', () => {
    const before = `${COSTLY} float field(float a) { float b = costly(t); return a * b; }`;
    expect(mainText(tidy(hoistToMain(moduleOf('y = field(x) + field(-x);', before))))).toBe(
      'b = costly(t); y = field(x) + field(-x);',
    );
  });
});

test('still work is split from what moves, up to where a variable starts to move', () => {
  const module = moduleOf(
    'float a = costly(vUv.x); a = costly(a); a += t; color = vec4(a);',
    COSTLY,
  );
  const roleOf = ({ name }) => (name === 'vUv' ? 'wanted' : 'barred');
  const work = new StillWork(module, { roleOf, mostSheets: 2 });
  const output = mainOf(module).body.at(-1).target.variable;
  const tidy = (changed) => mainText(optimiserOf(changed, ['copies', 'dead-code']).polishAll());
  const [sheet] = work.sheets;
  expect(tidy(work.drawing(sheet, output))).toBe(
    'float a = costly(vUv.x); a = costly(a); color = vec4(a, vec3(0.0));',
  );
  const texel = read({ ...output, name: 'texel', storage: 'uniform' });
  expect(tidy(work.reading(new Map([[sheet, texel]])))).toBe(
    'float a; a = texel.x + t; color = vec4(a);',
  );
});
