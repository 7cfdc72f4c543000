/**
 * For devices that draw to 32-bit targets but cannot filter them, as most phones cannot. The
 * targets keep their bits and are read unfiltered, and the shaders blend four texels themselves.
 */
import type { Pass, Plan, Shader, Target } from '../plan/plan.ts';

/** The weights have eight bits, as a GPU's do, so that a read at a texel's centre is exact. */
const BILINEAR = `highp vec4 tidewireBilinear(highp sampler2D s, highp vec2 uv) {
  highp vec2 d = 1.0 / vec2(textureSize(s, 0)), at = round((uv / d - 0.5) * 256.0) / 256.0;
  highp vec2 f = fract(at), a = (floor(at) + 0.5) * d, b = a + d;
  highp vec4 first = textureLod(s, a, 0.0);
  if (f == vec2(0.0)) return first;
  return mix(mix(first, textureLod(s, vec2(b.x, a.y), 0.0), f.x), mix(textureLod(s, vec2(a.x, b.y), 0.0), textureLod(s, b, 0.0), f.x), f.y);
}
highp vec4 tidewireBilinear(highp sampler2D s, highp vec2 uv, highp float level) { return tidewireBilinear(s, uv); }
`;

const FILTERED_READ = /\b(texture(?:Proj)?(?:Lod|Grad)?(?:Offset)?)(\s*\(\s*(\w+))/g;
const REPLACEABLE = ['texture', 'textureLod'];
const OTHER_USE = /\/\/.*|\/\*[^]*?\*\/|(?:sampler2D|textureSize\s*\(|texelFetch\w*\s*\()\s*\w+/g;

export interface Filtering {
  passes: readonly Pass[];
  targets: readonly Target[];
  /** Some targets had to become 16-bit after all. */
  isLossy: boolean;
}

/** A shader's filtered reads, each with the uniforms that it may be reading. */
function readsOf({ source }: Shader, { uniforms }: Pass): Map<string, string[]> {
  const code = source.replace(OTHER_USE, '');
  const words = new Set(code.replace(FILTERED_READ, '').match(/\w+/g));
  // A function's sampler can be any that is handed on.
  const handedOn = Object.keys(uniforms).filter((name) => words.has(name));
  return new Map(
    [...code.matchAll(FILTERED_READ)].map(([, call, , name]) => [
      `${call} ${name}`,
      Object.hasOwn(uniforms, name!) ? [name!] : handedOn,
    ]),
  );
}

export function filterInShaders(plan: Plan): Filtering {
  const floats = plan.targets.filter(
    ({ format, sampling }) => format === 'rgba32f' && sampling?.filter !== 'nearest',
  );
  const halved = new Set(floats.filter(({ sampling }) => sampling?.filter === 'mipmap'));

  const targetOf = ({ uniforms }: Pass, name: string): Target | undefined => {
    const binding = uniforms[name];
    return plan.targets.find(({ id }) => binding?.kind === 'target' && binding.target === id);
  };
  const floatsAmong = (pass: Pass, names: string[]): Target[] =>
    floats.filter((target) => names.some((name) => targetOf(pass, name) === target));
  const isPlainLinear = (pass: Pass, name: string): boolean => {
    const [binding, target] = [pass.uniforms[name], targetOf(pass, name)];
    if (binding?.kind === 'texture') return plan.textures[binding.texture]?.filter === 'linear';
    return target?.format !== 'r32f' && (target?.sampling?.filter ?? 'linear') === 'linear';
  };
  const canReplace = (pass: Pass, read: string, names: string[]): boolean =>
    REPLACEABLE.includes(read.split(' ')[0]!) && names.every((name) => isPlainLinear(pass, name));

  for (const pass of plan.passes) {
    for (const [read, names] of [...readsOf(pass.vertex, pass), ...readsOf(pass.fragment, pass)]) {
      if (!canReplace(pass, read, names)) floatsAmong(pass, names).forEach((t) => halved.add(t));
    }
  }

  const rewritten = (shader: Shader, pass: Pass): Shader => {
    const reads = readsOf(shader, pass);
    const source = shader.source.replace(FILTERED_READ, (whole, call, opening, name) => {
      const read = floatsAmong(pass, reads.get(`${call} ${name}`) ?? []);
      return read.some((target) => !halved.has(target)) ? `tidewireBilinear${opening}` : whole;
    });
    if (source === shader.source) return shader;
    // The version's line becomes a `#line`, so the lines after it keep their numbers.
    return { ...shader, source: source.replace('#version', `${BILINEAR}#version`) };
  };
  return {
    passes: plan.passes.map((pass) => ({
      ...pass,
      vertex: rewritten(pass.vertex, pass),
      fragment: rewritten(pass.fragment, pass),
    })),
    targets: plan.targets.map((target) => {
      if (halved.has(target)) return { ...target, format: 'rgba16f' };
      if (!floats.includes(target)) return target;
      return { ...target, sampling: { filter: 'nearest', wrap: target.sampling?.wrap ?? 'clamp' } };
    }),
    isLossy: halved.size > 0,
  };
}
