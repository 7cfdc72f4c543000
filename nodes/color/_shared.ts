import { float, value } from '../../src/definition/index.ts';

/** What colour nodes and filters show until a picture is wired to them. */
export const TEST_CARD = { node: 'test-card' };

export const source = value('color', TEST_CARD);
export const alpha = float(1, 0, 1, { advanced: true });
export const colorOut = { out: { type: 'color' } } as const;

/** GLSL for the sRGB values of a colour. */
export function encoded(color: string): string {
  return `linearToSrgb(${color}.rgb)`;
}

/** GLSL for the colour with these sRGB values and the alpha of `like`. */
export function decoded(srgb: string, like: string): string {
  return `vec4(srgbToLinear(${srgb}), ${like}.a)`;
}
