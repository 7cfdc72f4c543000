import {
  CanvasTexture,
  ClampToEdgeWrapping,
  LinearFilter,
  LinearMipmapLinearFilter,
  MirroredRepeatWrapping,
  NearestFilter,
  RepeatWrapping,
  SRGBColorSpace,
} from 'three';
import type { Texture } from 'three';
import type { Sampling } from '../../plan/plan.ts';

export type Size = readonly [width: number, height: number];

export interface LoadedTexture {
  texture: Texture;
  size: Size;
  /** Something that the user should know, such as that it was scaled down. */
  notice?: string;
  /** For a moving picture: keeps up with the clock as well as it can, without waiting. */
  follow?(time: number): void;
  /** For a moving picture: resolves once it holds exactly the frame for this time. */
  seek?(time: number): Promise<void>;
  dispose(): void;
}

export interface TextureHost {
  /** The longest side that the GPU takes. */
  maxSize: number;
  /** Called when a moving picture has changed outside `follow` and `seek`. */
  onChange(): void;
}

/** Some GPUs take more, but a square of this side already needs a third of a gigabyte. */
export const LONGEST_SIDE = 8192;
const ANISOTROPY = 8;

const WRAPPING = {
  clamp: ClampToEdgeWrapping,
  repeat: RepeatWrapping,
  mirror: MirroredRepeatWrapping,
};
const MINIFYING = {
  nearest: NearestFilter,
  linear: LinearFilter,
  mipmap: LinearMipmapLinearFilter,
};

export function setSampling(texture: Texture, { filter, wrap }: Sampling): void {
  texture.wrapS = texture.wrapT = WRAPPING[wrap];
  texture.minFilter = MINIFYING[filter];
  texture.magFilter = filter === 'nearest' ? NearestFilter : LinearFilter;
  texture.generateMipmaps = filter === 'mipmap';
}

export function sampled(texture: Texture, sampling: Sampling, size: Size): LoadedTexture {
  setSampling(texture, sampling);
  texture.anisotropy = sampling.filter === 'mipmap' ? ANISOTROPY : 1;
  texture.needsUpdate = true;
  return { texture, size, dispose: () => texture.dispose() };
}

export function scaled([width, height]: Size, scale: number): Size {
  return [Math.max(1, Math.round(width * scale)), Math.max(1, Math.round(height * scale))];
}

export function within(size: Size, maxSize: number): Size {
  return scaled(size, Math.min(1, Math.min(maxSize, LONGEST_SIDE) / Math.max(...size)));
}

export function scalingNotice(name: string, from: Size, to: Size): string | undefined {
  if (Math.max(...from) <= Math.max(...to)) return undefined;
  return `${JSON.stringify(name)} is ${from.join(' × ')} pixels, which is too large for a texture, so it is shown at ${to.join(' × ')}.`;
}

export function createSurface(
  [width, height]: Size,
  settings: CanvasRenderingContext2DSettings = { willReadFrequently: true },
): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const surface = canvas.getContext('2d', settings);
  if (!surface) throw new Error(`The browser has no memory left for ${width} × ${height} pixels.`);
  surface.imageSmoothingQuality = 'high';
  return surface;
}

/**
 * Holds a moving picture's present frame. Going through a canvas applies the file's rotation, and
 * keeps the frame for when a lost context comes back.
 */
export function frameTexture(
  size: Size,
  sampling: Sampling,
): [LoadedTexture, CanvasRenderingContext2D] {
  const surface = createSurface(size, { alpha: false });
  const texture = new CanvasTexture(surface.canvas);
  texture.colorSpace = SRGBColorSpace;
  return [sampled(texture, sampling, size), surface];
}
