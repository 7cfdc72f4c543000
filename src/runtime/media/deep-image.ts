import { DataTexture, FloatType, RGBAFormat } from 'three';
import type { DeepPixels } from '../../assets/deep-png.ts';
import { bytesOfFile } from '../../assets/media-file.ts';
import { LONGEST_DEEP_SIDE, scalingNotice, within } from '../../assets/picture-size.ts';
import type { Size } from '../../assets/picture-size.ts';
import type { ImageTexture } from '../../plan/plan.ts';
import { deepPngDecoder } from './decoders.ts';
import { sampled } from './texture.ts';
import type { LoadedTexture, TextureHost } from './texture.ts';

/** From 0 to 1, bottom row first. Each texel is the mean of the pixels that fall into it. */
function texelsOf({ width, height, data }: DeepPixels, [across, up]: Size): Float32Array {
  const texels = new Float32Array(across * up * 4);
  const edge = (index: number, pixels: number, count: number): number =>
    Math.round((index * pixels) / count);
  for (let row = 0; row < up; row++) {
    const [top, bottom] = [edge(up - 1 - row, height, up), edge(up - row, height, up)];
    for (let column = 0; column < across; column++) {
      const left = edge(column, width, across);
      const right = edge(column + 1, width, across);
      for (let channel = 0; channel < 4; channel++) {
        let sum = 0;
        for (let y = top; y < bottom; y++)
          for (let x = left; x < right; x++) sum += data[4 * (y * width + x) + channel] as number;
        texels[4 * (row * across + column) + channel] =
          sum / (0xffff * (bottom - top) * (right - left));
      }
    }
  }
  return texels;
}

/** A 16-bit PNG as data. */
export async function loadDeepImage(
  source: ImageTexture,
  host: TextureHost,
): Promise<LoadedTexture> {
  const pixels = (await deepPngDecoder()).decodeDeepPng(source.name, bytesOfFile(source));
  const natural: Size = [pixels.width, pixels.height];
  const size = within(natural, Math.min(host.maxSize, LONGEST_DEEP_SIDE));
  const texture = new DataTexture(texelsOf(pixels, size), ...size, RGBAFormat, FloatType);
  const isRounded = source.filter !== 'nearest' && !host.filtersFloats;
  if (isRounded) texture.internalFormat = 'RGBA16F';
  const notices = [
    scalingNotice(source.name, natural, size),
    isRounded &&
      `This device cannot filter 32-bit floats, so ${JSON.stringify(source.name)} keeps 11 of its 16 bits. The nearest filter keeps all.`,
  ];
  return {
    ...sampled(texture, source, size),
    notice: notices.filter(Boolean).join(' ') || undefined,
  };
}
