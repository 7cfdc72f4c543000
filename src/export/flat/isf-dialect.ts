/** ISF hosts compile anything from GLSL ES 1.00 to 4.60. This keeps a shader to what all of them take. */
import { identifiersIn, withoutComments } from '../glsl-text/declarations.ts';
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

const AS_WEIGHTS = [2, 3, 4]
  .map((n) => `vec${n} asWeights(bvec${n} flags) { return vec${n}(flags); }`)
  .join('\n');

/** What GLSL ES 1.00 lacks, and nothing small can stand in for. */
const MODERN_FEATURES: Record<string, RegExp> = {
  'integer arithmetic, which noise needs': /\b(uint|uvec\d)\b|%|<<|>>|(?<![&|^])[&|^](?![&|^])/,
  arrays: /\w\[\d*\]\s*[(=;]/,
  'loops of varying length': /\bwhile\b|\bfor \((?!\w+ \w+ = -?[\d.]+; \w+ <=? -?[\d.]+; )/,
  derivatives: /\b(dFdx|dFdy|fwidth)\b/,
  'newer built-in functions':
    /\b(transpose|inverse|determinant|isnan|isinf|modf|roundEven|sinh|cosh|switch)\b|\b(int|ivec\d) \w+ = (min|max|clamp|abs)\(/,
};

function closingBracket(code: string, open: number): number {
  let [at, depth] = [open, 0];
  do depth += Number(code[at] === '(') - Number(code[at] === ')');
  while (depth > 0 && ++at < code.length);
  return at;
}

/** GLSL 1 has no `mix` by booleans. Between finite values, weights of 0 and 1 do the same. */
function mixByWeights(code: string): string {
  const comparisons = [...code.matchAll(/, ((less|greater)Than(Equal)?|equal|notEqual)\(/g)];
  return comparisons.reduceRight((text, { index }) => {
    const end = closingBracket(text, text.indexOf('(', index)) + 1;
    const isLastOfMix = [...text.matchAll(/\bmix\(/g)].some(
      (mix) => closingBracket(text, mix.index + 3) === end,
    );
    return isLastOfMix
      ? `${text.slice(0, index)}, asWeights(${text.slice(index + 2, end)})${text.slice(end)}`
      : text;
  }, code);
}

export const DIALECT_NAMES = ['asWeights'];

export interface Portable {
  prelude: string;
  declarations: Declaration[];
  /** What the shader uses that hosts with GLSL 1 do not have. */
  needs: string[];
}

export function portable(modern: readonly Declaration[]): Portable {
  const oldVersion = ({ name }: Declaration): string | undefined =>
    Object.hasOwn(OLD_FUNCTIONS, name) ? OLD_FUNCTIONS[name] : undefined;
  const oldCode = withoutComments(modern.map((item) => oldVersion(item) ?? item.text).join('\n'));
  const needs = Object.keys(MODERN_FEATURES).filter((feature) =>
    MODERN_FEATURES[feature]?.test(oldCode),
  );

  const declarations = modern.map((item) => {
    const old = oldVersion(item);
    const text = old
      ? `#if ${IS_MODERN}\n${item.text}\n#else\n${old}\n#endif`
      : mixByWeights(item.text);
    return { ...item, text };
  });
  const used = identifiersIn(declarations.map(({ text }) => text).join('\n'));
  const macros = Object.entries(OLD_BUILT_INS).flatMap(([name, macro]) =>
    used.has(name) ? macro : [],
  );
  const parts = [
    macros.length > 0 && `#if __VERSION__ < 130\n${macros.join('\n')}\n#endif`,
    used.has('asWeights') && AS_WEIGHTS,
  ];
  return { prelude: parts.filter(Boolean).join('\n\n'), declarations, needs };
}
