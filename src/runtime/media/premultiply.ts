import { decodeSrgb, encodeSrgb } from '../../plan/color.ts';

/** By alpha and value. Each is worked out when it is first met. */
let products: Int16Array | undefined;

/** The browser would multiply the sRGB values, which darkens edges once they are decoded. */
export function premultiplyInLinearLight(texels: Uint8Array): void {
  products ??= new Int16Array(256 * 256).fill(-1);
  for (let start = 0; start < texels.length; start += 4) {
    const alpha = texels[start + 3] as number;
    if (alpha === 255) continue;
    for (let i = start; i < start + 3; i++) {
      const value = texels[i] as number;
      const key = alpha * 256 + value;
      if (products[key] === -1)
        products[key] = Math.round(encodeSrgb((decodeSrgb(value / 255) * alpha) / 255) * 255);
      texels[i] = products[key] as number;
    }
  }
}
