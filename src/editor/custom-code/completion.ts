/** What a GLSL node's code can name: its own words, GLSL's, the library's and its host's. */
import type { Completion, CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { syntaxTree } from '@codemirror/language';
import { hostIdOf, NO_SOURCE } from '../../language/hosts/detect.ts';
import type { HostId } from '../../language/hosts/host.ts';
import { codeOf } from '../../language/tokens.ts';
import { library } from '../../library/library.ts';
import { FRAME_UNIFORMS } from '../../plan/plan.ts';

/** By their parameters. */
const BUILT_INS = {
  x: `abs sign floor ceil round trunc fract sqrt inversesqrt exp exp2 log log2 radians degrees sin cos tan asin
    acos sinh cosh tanh length normalize dFdx dFdy fwidth any all not isnan isinf floatBitsToUint
    uintBitsToFloat packHalf2x16 unpackHalf2x16 transpose inverse determinant`,
  'x, y':
    'min max mod pow dot cross distance equal notEqual lessThan lessThanEqual greaterThan greaterThanEqual',
  'y, x': 'atan',
  'x, low, high': 'clamp',
  'a, b, share': 'mix',
  'edge, x': 'step',
  'low, high, x': 'smoothstep',
  'ray, normal': 'reflect',
  'ray, normal, ratio': 'refract',
  'sampler, uv': 'texture',
  'sampler, uv, level': 'textureLod',
  'sampler, uv, dx, dy': 'textureGrad',
  'sampler, texel, level': 'texelFetch',
  'sampler, level': 'textureSize',
};
const KEYWORDS = `void float int uint bool vec2 vec3 vec4 ivec2 ivec3 ivec4 uvec2 uvec3 uvec4 bvec2 bvec3 bvec4 mat2
  mat3 mat4 sampler2D const uniform struct in out inout if else for while switch case break continue
  return true false`;
const HOST_NAMES: Record<HostId, string> = {
  shadertoy: `iResolution iTime iTimeDelta iFrame iFrameRate iMouse iDate iChannel0 iChannel1 iChannel2 iChannel3
    iChannelResolution iChannelTime`,
  isf: `RENDERSIZE TIME TIMEDELTA FRAMEINDEX PASSINDEX DATE isf_FragNormCoord gl_FragCoord gl_FragColor IMG_PIXEL
    IMG_NORM_PIXEL IMG_THIS_PIXEL IMG_SIZE`,
  transition: 'progress ratio getFromColor getToColor',
  fragment: 'gl_FragCoord gl_FragColor',
  effect:
    'inputBuffer resolution texelSize aspect time vUv readDepth getViewZ cameraNear cameraFar',
};

const words = (text: string): string[] => text.split(/\s+/);

function libraryEntry([label, text]: [string, string]): Completion {
  const [, type, parameters] =
    new RegExp(String.raw`^(?:const )?(\S+) ${label}\b(\([^)]*\))?`, 'm').exec(text) ?? [];
  const info = /^(\/\/.*\n)+/m
    .exec(text)?.[0]
    .replace(/^\/\/ ?/gm, '')
    .replaceAll('\n', ' ')
    .trim();
  return {
    label,
    detail: parameters ? `${parameters.replace(/\s+/g, ' ')} → ${type}` : type,
    info,
  };
}

const EVERYWHERE: Completion[] = [
  ...Object.entries(BUILT_INS).flatMap(([parameters, names]) =>
    words(names).map((label) => ({ label, detail: `(${parameters})`, boost: 1 })),
  ),
  ...words(KEYWORDS).map((label) => ({ label, boost: 1 })),
  ...Object.entries(FRAME_UNIFORMS).map(([label, { type, help }]) => ({
    label,
    detail: type,
    info: help,
  })),
  ...[...library.glsl].map(libraryEntry),
];
const KNOWN = new Set(EVERYWHERE.map(({ label }) => label));

export function completeGlsl(context: CompletionContext): CompletionResult | null {
  const { state, pos, explicit } = context;
  const { from = pos, text = '' } = context.matchBefore(/\w+/) ?? {};
  const isInComment = syntaxTree(state).resolveInner(pos, -1).name.includes('Comment');
  if (
    isInComment ||
    /^\d/.test(text) ||
    state.sliceDoc(from - 1, from) === '.' ||
    (!text && !explicit)
  )
    return null;

  const code = state.doc.toString();
  const host = hostIdOf({ ...NO_SOURCE, code });
  const written = codeOf({ text: code }).filter(
    ({ kind, offset }) => kind === 'name' && offset !== from,
  );
  const own = new Set([
    ...written.map((token) => token.text),
    ...(host ? words(HOST_NAMES[host]) : []),
  ]);
  const options = [...own]
    .filter((label) => !KNOWN.has(label))
    .map((label) => ({ label, boost: 2 }));
  return { from, options: [...options, ...EVERYWHERE], validFor: /^\w*$/ };
}
