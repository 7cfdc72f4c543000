import { dateOf, fragmentBasics, runner, userParts, UV } from './host.ts';
import type { Host, Source } from './host.ts';
import { solidLookups } from './solid-lookups.ts';

const CHANNELS = [0, 1, 2, 3];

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

export function shadertoy(source: Source): Host {
  const call = '  vec4 $color = vec4(0.0);\n  mainImage($color, gl_FragCoord.xy);';
  return {
    parts: [{ text: prelude(source) }, ...userParts(source), runner(call, '$color', source)],
    settings: ['common', 'lookups'],
    isOpaque: true,
  };
}
