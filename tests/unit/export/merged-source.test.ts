import { expect, test } from 'vitest';
import { printDeclarations } from '../../../src/export/glsl-text/declarations.ts';
import { MergedSource } from '../../../src/export/glsl-text/merged-source.ts';
import { glslangErrors } from '../../support/glslang.ts';

const shader = (seed) => `#version 300 es
precision highp float;
uniform float uTime; // seconds; or {
out vec4 fragColor;
const float[2] STEPS = float[](1.0, ${seed}), EDGES = float[](0.0, 1e-3);
struct Hit { float TIME; vec2 at; };
float shared1(float x) { return x; }
float later(float x);
float between() { return later(STEPS[0]) + EDGES[1]; } /* between( */
float later(float x) {
  Hit hit = Hit(shared1(x), vec2(${seed}));
  return hit.TIME + hit.at.x + uTime;
}
void main() {
  fragColor = vec4(between());
}
`;

test('shaders that share names become one source, with what is equal kept once', () => {
  const merged = new MergedSource({ reserved: ['TIME'] });
  const replacements = new Map([
    ['uTime', 'TIME'],
    ['fragColor', 'fragColor'],
  ]);
  const entry = { name: 'draw', parameters: 'out vec4 fragColor' };
  const entries = ['2.0', '3.0'].map((seed) => merged.add(shader(seed), { entry, replacements }));
  expect(entries).toEqual(['draw', 'draw_2']);

  const second = printDeclarations(merged.neededBy('draw_2'));
  expect(second).toContain('later_2(STEPS_2[0]) + EDGES_2[1]; } /* between( */');
  expect(second).toContain('hit.TIME_ + hit.at.x + TIME');
  expect(second).not.toContain('2.0');
  const code = printDeclarations(merged.declarations);
  expect(code.match(/float shared1/g)).toHaveLength(1);
  const content = `#version 300 es\nprecision highp float;\nuniform float TIME;\n${code}\nvoid main() {}`;
  expect(glslangErrors([{ name: 'merged.frag', content }])).toBe('');
});
