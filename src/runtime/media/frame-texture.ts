import { CanvasTexture, DataTexture, SRGBColorSpace } from 'three';
import type { Size } from '../../assets/picture-size.ts';
import type { Sampling } from '../../plan/plan.ts';
import { premultiplyInLinearLight } from './premultiply.ts';
import { createSurface } from './surface.ts';
import { sampled } from './texture.ts';
import type { LoadedTexture } from './texture.ts';

export interface FrameTexture {
  loaded: LoadedTexture;
  surface: CanvasRenderingContext2D;
  /** Makes this the present frame. */
  paint(picture: CanvasImageSource): void;
}

/**
 * Holds a moving picture's present frame. Going through a canvas applies the file's rotation, and
 * keeps the frame for when a lost context comes back. Only a frame with alpha is read back.
 */
export function frameTexture(size: Size, sampling: Sampling, hasAlpha = false): FrameTexture {
  const surface = hasAlpha ? createSurface(size) : createSurface(size, { alpha: false });
  const { canvas } = surface;
  const texels = hasAlpha ? new Uint8Array(size[0] * size[1] * 4) : undefined;
  const texture = texels ? new DataTexture(texels, ...size) : new CanvasTexture(canvas);
  Object.assign(texture, { colorSpace: SRGBColorSpace, flipY: true });
  const paint = (picture: CanvasImageSource): void => {
    if (texels) surface.clearRect(0, 0, ...size);
    surface.drawImage(picture, 0, 0, canvas.width, canvas.height);
    if (texels) {
      texels.set(surface.getImageData(0, 0, ...size).data);
      premultiplyInLinearLight(texels);
    }
    texture.needsUpdate = true;
  };
  return { loaded: { ...sampled(texture, sampling, size), canvas }, surface, paint };
}
