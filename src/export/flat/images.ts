/**
 * For images that a host cannot sample as the shaders expect. A sampler becomes a number, and GLSL's
 * texture functions become ours, which drivers reduce to the one case that applies.
 */
import type { Sampling } from '../../plan/plan.ts';
import { identifiersIn } from '../glsl-text/declarations.ts';

export interface Image {
  /** The constant that stands for it. */
  name: string;
  /** A vec2 of texels. */
  size: string;
  /** The value of the texel at `vec2 at`, which is whole and inside the image, in `float level`. */
  texel: string;
  sampling: Sampling;
  /** The value at `vec2 uv`, where the host's own filtering gives the right one. */
  sample?: string;
}

export const IMAGE_FUNCTIONS = new Map([
  ['sampler2D', 'int'],
  ['texture', 'sampleImage'],
  ['textureLod', 'sampleImageLod'],
  ['textureGrad', 'sampleImageGrad'],
  ['textureOffset', 'sampleBeside'],
  ['textureLodOffset', 'sampleBesideLod'],
  ['texelFetchOffset', 'fetchBeside'],
  ['texelFetch', 'fetchImage'],
  ['textureSize', 'measureImage'],
]);

export const IMAGE_NAMES = [
  ...IMAGE_FUNCTIONS.values(),
  'levelSize',
  'levelTexel',
  'sampleLevel',
].filter((name) => name !== 'int');

export function withoutMipmaps({ filter, wrap }: Sampling): Sampling {
  return { filter: filter === 'mipmap' ? 'linear' : filter, wrap };
}

const WRAPPED = {
  repeat: 'mod(at + 0.5, size) - 0.5',
  mirror: 'size - 0.5 - abs(mod(at + 0.5, 2.0 * size) - size)',
};

function cases(
  images: readonly Image[],
  statement: (image: Image) => string | false | undefined,
): string {
  return images
    .map((image) =>
      statement(image) ? `  if (image == ${image.name}) ${statement(image)};\n` : '',
    )
    .join('');
}

/** The functions that `code` calls. They keep to GLSL 1.00, which has no integer `min` or `clamp`. */
export function imageFunctions(images: readonly Image[], code: string): string {
  const functions = {
    levelSize: `vec2 levelSize(int image, float level) {
  vec2 size = vec2(1.0);
${cases(images, ({ size }) => `size = ${size}`)}  return max(floor(size / floor(exp2(level) + 0.5)), 1.0);
}`,
    levelTexel: `vec4 levelTexel(int image, vec2 at, float level) {
  vec2 size = levelSize(image, level);
${cases(images, ({ sampling: { wrap } }) => wrap !== 'clamp' && `at = floor(${WRAPPED[wrap]} + 0.5)`)}  at = clamp(at, vec2(0.0), size - 1.0);
${cases(images, ({ texel }) => `return ${texel}`)}  return vec4(0.0);
}`,
    sampleLevel: `vec4 sampleLevel(int image, vec2 uv, float level) {
${cases(images, ({ sample }) => sample && `return ${sample}`)}  vec2 at = uv * levelSize(image, level);
${cases(images, ({ sampling }) => sampling.filter === 'nearest' && 'return levelTexel(image, floor(at), level)')}  vec2 corner = floor(at - 0.5);
  vec2 share = at - 0.5 - corner;
  vec4 below = mix(levelTexel(image, corner, level), levelTexel(image, corner + vec2(1.0, 0.0), level), share.x);
  vec4 above = mix(levelTexel(image, corner + vec2(0.0, 1.0), level), levelTexel(image, corner + 1.0, level), share.x);
  return mix(below, above, share.y);
}`,
    sampleImageLod: images.some(({ sampling }) => sampling.filter === 'mipmap')
      ? `vec4 sampleImageLod(int image, vec2 uv, float level) {
  vec2 size = levelSize(image, 0.0);
  float last = 0.0;
${cases(images, ({ sampling }) => sampling.filter === 'mipmap' && 'last = floor(log2(max(size.x, size.y) + 0.5))')}  level = clamp(level, 0.0, last);
  vec4 finer = sampleLevel(image, uv, floor(level));
  return fract(level) > 0.0 ? mix(finer, sampleLevel(image, uv, ceil(level)), fract(level)) : finer;
}`
      : `vec4 sampleImageLod(int image, vec2 uv, float level) {
  return sampleLevel(image, uv, 0.0);
}`,
    sampleImageGrad: `vec4 sampleImageGrad(int image, vec2 uv, vec2 across, vec2 up) {
  vec2 size = levelSize(image, 0.0);
  return sampleImageLod(image, uv, log2(max(max(length(across * size), length(up * size)), 1.0)));
}`,
    sampleImage: `vec4 sampleImage(int image, vec2 uv) {
  return sampleLevel(image, uv, 0.0);
}

vec4 sampleImage(int image, vec2 uv, float bias) {
  return sampleImageLod(image, uv, bias);
}`,
    sampleBesideLod: `vec4 sampleBesideLod(int image, vec2 uv, float level, ivec2 offset) {
  return sampleImageLod(image, uv + vec2(offset) / levelSize(image, level), level);
}`,
    sampleBeside: `vec4 sampleBeside(int image, vec2 uv, ivec2 offset) {
  return sampleBesideLod(image, uv, 0.0, offset);
}`,
    fetchBeside: `vec4 fetchBeside(int image, ivec2 at, int level, ivec2 offset) {
  return levelTexel(image, vec2(at + offset), float(level));
}`,
    fetchImage: `vec4 fetchImage(int image, ivec2 at, int level) {
  return levelTexel(image, vec2(at), float(level));
}`,
    measureImage: `ivec2 measureImage(int image, int level) {
  return ivec2(levelSize(image, float(level)));
}`,
  };
  const needed = identifiersIn(code);
  const kept: string[] = [];
  for (const [name, text] of Object.entries(functions).reverse()) {
    if (!needed.has(name)) continue;
    kept.unshift(text);
    for (const inner of identifiersIn(text)) needed.add(inner);
  }
  return kept.join('\n\n');
}

export function imageConstants(images: readonly Image[]): string {
  return images.map(({ name }, index) => `const int ${name} = ${index};`).join('\n');
}
