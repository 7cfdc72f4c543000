import type { DataTexture } from './plan.ts';

export function toBase64(bytes: Uint8Array): string {
  const CHUNK = 0x8000;
  let binary = '';
  for (let start = 0; start < bytes.length; start += CHUNK) {
    binary += String.fromCharCode(...bytes.subarray(start, start + CHUNK));
  }
  return btoa(binary);
}

export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

/** The RGBA rows of a data texture, in the order of a picture file. */
export function texelsTopFirst({ width, height, texels }: DataTexture): Uint8Array {
  const bottomFirst = fromBase64(texels);
  const data = new Uint8Array(bottomFirst.length);
  const stride = width * 4;
  for (let y = 0; y < height; y++) {
    data.set(bottomFirst.subarray(y * stride, (y + 1) * stride), (height - 1 - y) * stride);
  }
  return data;
}
