/** How a Shadertoy tab reads buffers, pictures and tables. */
import { fromBase64 } from '../../plan/base64.ts';
import type { DataTexture, Plan, Sampling, TextureSource } from '../../plan/plan.ts';
import { sideText } from '../../plan/size-formula.ts';
import { ExportRefusal } from '../exported.ts';
import { withoutMipmaps } from './images.ts';
import type { Image } from './images.ts';
import { constantName, textureNodes, uniformOf } from './stage-source.ts';
import { isFullSize, samplingOf } from './stages.ts';
import type { Stage } from './stages.ts';

/** Larger constant arrays take drivers many seconds to compile. */
const MAX_TABLE_TEXELS = 64 * 64;

export const PACKING = `// Two pictures of half floats in one buffer. The offset keeps the bits clear of denormal floats.
vec4 packPair(vec4 first, vec4 second) {
  uvec2 low = uvec2(packHalf2x16(first.xy), packHalf2x16(first.zw));
  uvec2 high = uvec2(packHalf2x16(second.xy), packHalf2x16(second.zw));
  return uintBitsToFloat(uvec4(low, high) + 0x00800000u);
}

vec4 unpackHalf(vec2 stored) {
  uvec2 bits = floatBitsToUint(stored) - 0x00800000u;
  return vec4(unpackHalf2x16(bits.x), unpackHalf2x16(bits.y));
}`;

export const UNPACK_BYTES = `vec4 unpackBytes(uint texel) {
  return vec4(uvec4(texel >> 24, texel >> 16, texel >> 8, texel) & 255u) / 255.0;
}`;

export function isTable(source: TextureSource): source is DataTexture {
  return source.kind === 'data' && !source.host;
}

/** Shadertoy takes no files. What is neither a small table nor one of its own inputs is refused. */
export function refuseFiles(plan: Plan): void {
  const fits = (source: TextureSource): boolean =>
    source.kind === 'webcam' ||
    (source.kind === 'data' && source.width * source.height <= MAX_TABLE_TEXELS);
  const files = Object.keys(plan.textures).filter(
    (id) => !fits(plan.textures[id] as TextureSource),
  );
  if (files.length === 0) return;
  throw new ExportRefusal(
    'Shadertoy cannot load pictures, videos or lettering of your own.',
    files.flatMap((id) => textureNodes(plan, id)),
    'Read one of its pictures through an Input Picture node, or export as isf, three, html or glsl.',
  );
}

export function sizeOf(plan: Plan, { target }: Stage): string {
  const { scale = 1, size } = target ?? {};
  const names = {
    width: 'iResolution.x',
    height: 'iResolution.y',
    parameter: (name: string) => uniformOf(plan, name),
  };
  if (size) return `vec2(${size.map((side) => sideText(side, names)).join(', ')})`;
  return scale === 1 ? 'iResolution.xy' : `ceil(iResolution.xy * ${scale} - 1e-3)`;
}

/** How a buffer's channel is set, if its own settings give what its one stage needs. */
export function channelSampling([stage, second]: readonly Stage[]): Sampling | undefined {
  const sampling = stage && !second && isFullSize(stage) ? samplingOf(stage) : undefined;
  return sampling?.wrap === 'mirror' ? undefined : sampling;
}

/** A stage that is smaller than its buffer lies in the bottom left corner. */
export function bufferImage(
  plan: Plan,
  stage: Stage,
  held: readonly Stage[],
  channel: string,
): Image {
  const stored = `texelFetch(${channel}, ivec2(at), 0)`;
  const direct = channelSampling(held);
  return {
    name: constantName('PASS', stage.id),
    size: sizeOf(plan, stage),
    texel: held.length === 1 ? stored : `unpackHalf(${stored}.${stage === held[0] ? 'xy' : 'zw'})`,
    sampling: direct ?? withoutMipmaps(samplingOf(stage)),
    sample: direct && `textureLod(${channel}, uv, level)`,
  };
}

/** Shadertoy leaves pictures in sRGB, and they must be decoded before they are filtered. */
export function pictureImage(id: string, { filter, wrap }: Sampling, channel: string): Image {
  return {
    name: constantName('PICTURE', id),
    size: `vec2(textureSize(${channel}, 0))`,
    texel: `decodeSrgb(texelFetch(${channel}, ivec2(at), 0))`,
    sampling: withoutMipmaps({ filter, wrap }),
  };
}

export function tableImage(id: string, { width, height, filter, wrap }: DataTexture): Image {
  return {
    name: constantName('PICTURE', id),
    size: `vec2(${width}, ${height})`,
    texel: `unpackBytes(${constantName('TABLE', id)}[int(at.y) * ${width} + int(at.x)])`,
    sampling: withoutMipmaps({ filter, wrap }),
  };
}

export function tableText(id: string, { width, height, texels }: DataTexture): string {
  const bytes = new DataView(fromBase64(texels).buffer);
  const words = Array.from({ length: width * height }, (_, index) => {
    const hex = bytes
      .getUint32(index * 4)
      .toString(16)
      .padStart(8, '0');
    return `${index % 8 === 0 ? '\n  ' : ' '}0x${hex}u`;
  });
  return `// ${width} by ${height} texels of RGBA, bottom row first.\nconst uint ${constantName('TABLE', id)}[${words.length}] = uint[](${words.join(',')}\n);`;
}
