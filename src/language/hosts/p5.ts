/** p5.js counts rows from the top, and its pictures and results have premultiplied alpha. */
import type { Outline } from '../outline.ts';

const LOOKUPS = `
vec2 $fromTop(vec2 at) { return vec2(at.x, 1.0 - at.y); }
vec4 $texture(sampler2D image, vec2 at) { return premultiply(texture(image, $fromTop(at))); }
vec4 $texture(sampler2D image, vec2 at, float bias) { return premultiply(texture(image, $fromTop(at), bias)); }
vec4 $textureLod(sampler2D image, vec2 at, float level) { return premultiply(textureLod(image, $fromTop(at), level)); }
vec4 $texelFetch(sampler2D image, ivec2 at, int level) {
  return premultiply(texelFetch(image, ivec2(at.x, textureSize(image, level).y - 1 - at.y), level));
}
vec4 $straight(vec4 color) { return unpremultiply(clamp(color, 0.0, 1.0)); }
#define texture2D $texture
#define texture2DLodEXT $textureLod
#define textureLod $textureLod
#define texelFetch $texelFetch
`;

export function isP5({ variables }: Outline): boolean {
  const declares = (...names: string[]): boolean =>
    variables.some(({ name }) => names.includes(name.text));
  const signs = [declares('vTexCoord'), declares('tex0'), declares('texelSize', 'canvasSize')];
  return signs.filter(Boolean).length >= 2;
}

/** A filter is drawn top down. So is a sketch's own vertex shader, but only if it projects. */
export function isTopDown({ variables }: Outline, hasVertex: boolean): boolean {
  return !hasVertex || variables.some(({ name }) => name.text === 'uProjectionMatrix');
}

/** In GLSL ES 1.00, `texture` may be the name of a sampler. */
export function p5Lookups({ free }: Outline): string {
  return LOOKUPS + (free.has('texture') ? '#define texture $texture\n' : '');
}
