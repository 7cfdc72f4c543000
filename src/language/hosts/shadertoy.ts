import { dateOf, fragmentBasics, runner, userParts, UV } from './host.ts';
import type { Hosted, Source } from './host.ts';

const CHANNELS = [0, 1, 2, 3];

/** Every channel is a flat picture here: a cube map is a panorama, and a volume a stack of shifted copies. */
const FLATTEN = {
  cube: 'vec2 $flatten(vec3 at) { return panoramaUv(safeNormalize(at)); }',
  volume: 'vec2 $flatten(vec3 at) { return at.xy + at.z * vec2(3.0, 5.0); }',
};

function solidLookups(kind: keyof typeof FLATTEN): string {
  return `${FLATTEN[kind]}
vec4 $texture(sampler2D image, vec2 at) { return texture(image, at); }
vec4 $texture(sampler2D image, vec2 at, float bias) { return texture(image, at, bias); }
vec4 $texture(sampler2D image, vec3 at) { return textureLod(image, $flatten(at), 0.0); }
vec4 $texture(sampler2D image, vec3 at, float bias) { return textureLod(image, $flatten(at), bias); }
vec4 $textureLod(sampler2D image, vec2 at, float level) { return textureLod(image, at, level); }
vec4 $textureLod(sampler2D image, vec3 at, float level) { return textureLod(image, $flatten(at), level); }
vec4 $texelFetch(sampler2D image, ivec2 at, int level) { return texelFetch(image, at, level); }
vec4 $texelFetch(sampler2D image, ivec3 at, int level) {
  return texelFetch(image, (at.xy + at.z * ivec2(3, 5)) % textureSize(image, level), level);
}
#define texture $texture
#define textureCube $texture
#define textureLod $textureLod
#define texelFetch $texelFetch
#define samplerCube sampler2D
#define sampler3D sampler2D
`;
}

function prelude({ code, common, lookups }: Source): string {
  const sizeOf = (channel: number): string =>
    new RegExp(String.raw`iChannel(${channel}|Resolution\s*\[\s*${channel})`).test(common + code)
      ? `vec3(textureSize(iChannel${channel}, 0), 1.0)`
      : 'vec3(0.0)';
  return `${UV}${fragmentBasics()}
${CHANNELS.map((channel) => `uniform sampler2D iChannel${channel};`).join('\n')}
vec3 iResolution = vec3(uResolution, 1.0);
float iTime = uTime;
float iGlobalTime = uTime;
float iTimeDelta = uDeltaTime;
float iFrameRate = 1.0 / max(uDeltaTime, 1e-6);
int iFrame = int(uFrame);
vec4 iMouse = floor(abs(uPointerDrag) * uResolution.xyxy) * sign(uPointerDrag);
vec4 iDate = ${dateOf(0)};
const float iSampleRate = 44100.0;
float iChannelTime[4] = float[4](iTime, iTime, iTime, iTime);
vec3 iChannelResolution[4] = vec3[4](${CHANNELS.map(sizeOf).join(', ')});
void st_assert(bool holds) {}
void st_assert(bool holds, int channel) {}
#define HW_PERFORMANCE 1
${lookups === '2d' ? '' : solidLookups(lookups)}`;
}

export function shadertoy(source: Source): Hosted {
  const call = '  vec4 $color = vec4(0.0);\n  mainImage($color, gl_FragCoord.xy);';
  return {
    parts: [{ text: prelude(source) }, ...userParts(source), runner(call, '$color', source)],
    settings: ['common', 'lookups'],
    isOpaque: true,
  };
}
