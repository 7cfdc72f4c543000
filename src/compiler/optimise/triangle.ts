/** The vertex shader of every pass that covers its target. */
import type { Shader } from '../../plan/plan.ts';
import { readModule } from '../../shader/read/read.ts';

export const TRIANGLE_SHADER: Shader = {
  source: `#version 300 es
// Covers the target with one triangle: (-1, -1), (3, -1), (-1, 3).
in vec3 position;
out vec2 vUv;

void main() {
  vUv = position.xy * 0.5 + 0.5;
  gl_Position = vec4(position.xy, 0.0, 1.0);
}
`,
  spans: [],
};

export const TRIANGLE = readModule(TRIANGLE_SHADER);
