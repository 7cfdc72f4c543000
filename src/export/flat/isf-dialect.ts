/** ISF hosts compile anything from GLSL ES 1.00 to 4.60. This keeps a shader to what all of them take. */
import type { Pass, Plan } from '../../plan/plan.ts';
import { forFirstVersion } from '../../shader/print/first-version.ts';
import { printReadable } from '../../shader/print/readable.ts';
import { readModule } from '../../shader/read/read.ts';
import { identifiersIn } from '../glsl-text/declarations.ts';
import type { Declaration } from '../glsl-text/declarations.ts';

const IS_MODERN = '__VERSION__ >= 300';

/** Library functions that most shaders need, as GLSL 1 can have them. */
const OLD_FUNCTIONS: Record<string, string> = {
  finite: `vec4 finite(vec4 value) {
  bvec4 isGood = lessThan(abs(value), vec4(3e38));
  vec4 kept = vec4(isGood.x ? value.x : 0.0, isGood.y ? value.y : 0.0, isGood.z ? value.z : 0.0, isGood.w ? value.w : 0.0);
  return clamp(kept, -65504.0, 65504.0);
}`,
  pixelSteps: 'vec2 pixelSteps(vec3 place) { return vec2(1.0); }',
  wrappedShrinkage: 'float wrappedShrinkage(vec2 moved, vec2 place, vec2 shape) { return 1.0; }',
  texelAt: `vec4 texelAt(int source, vec2 uv) {
  vec2 size = vec2(measureImage(source, 0));
  return fetchImage(source, ivec2(clamp(uv * size, vec2(0.0), size - 1.0)), 0);
}`,
};

const OLD_BUILT_INS = {
  round: '#define round(x) floor((x) + 0.5)',
  trunc: '#define trunc(x) (sign(x) * floor(abs(x)))',
  tanh: '#define tanh(x) (1.0 - 2.0 / (exp(2.0 * clamp(x, -20.0, 20.0)) + 1.0))',
};

/** `needs` has what the shaders use that hosts with GLSL 1 do not have. */
export function portablePlan(plan: Plan): { plan: Plan; needs: string[] } {
  const needs = new Set<string>();
  const passes = plan.passes.map((pass): Pass => {
    const first = forFirstVersion(readModule(pass.fragment), Object.keys(OLD_FUNCTIONS));
    for (const feature of first.needs) needs.add(feature);
    return { ...pass, fragment: printReadable(first.module) };
  });
  return { plan: { ...plan, passes }, needs: [...needs] };
}

/** Gives each host the version of a function that it can compile. */
export function withOldVersions(modern: readonly Declaration[]): {
  prelude: string;
  declarations: Declaration[];
} {
  const declarations = modern.map((item) => {
    const old = Object.hasOwn(OLD_FUNCTIONS, item.name) ? OLD_FUNCTIONS[item.name] : undefined;
    return old ? { ...item, text: `#if ${IS_MODERN}\n${item.text}\n#else\n${old}\n#endif` } : item;
  });
  const used = identifiersIn(declarations.map(({ text }) => text).join('\n'));
  const macros = Object.entries(OLD_BUILT_INS).flatMap(([name, macro]) =>
    used.has(name) ? macro : [],
  );
  const prelude = macros.length > 0 ? `#if __VERSION__ < 130\n${macros.join('\n')}\n#endif` : '';
  return { prelude, declarations };
}
