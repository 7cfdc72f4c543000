import {
  ClampToEdgeWrapping,
  LinearFilter,
  LinearMipmapLinearFilter,
  MirroredRepeatWrapping,
  NearestFilter,
  RepeatWrapping,
} from 'three';
import type { Texture } from 'three';
import type { Size } from '../../assets/picture-size.ts';
import type { Sampling } from '../../plan/plan.ts';

export interface LoadedTexture {
  texture: Texture;
  size: Size;
  /** Something that the user should know, such as that it was scaled down. */
  notice?: string;
  /** For what is drawn by the browser: the present picture, upright. */
  canvas?: HTMLCanvasElement;
  /** For a moving picture: keeps up with the clock as well as it can, without waiting. */
  follow?(time: number): void;
  /** For a moving picture: resolves once it holds exactly the frame for this time. */
  seek?(time: number): Promise<void>;
  dispose(): void;
}

export interface TextureHost {
  /** The longest side that the GPU takes. */
  maxSize: number;
  /** Whether the GPU can filter 32-bit floats, and make their mipmaps. */
  filtersFloats?: boolean;
  /** Called when a moving picture has changed outside `follow` and `seek`. */
  onChange(): void;
}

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
  texture.anisotropy = sampling.filter === 'mipmap' && !sampling.isotropic ? ANISOTROPY : 1;
  texture.needsUpdate = true;
  return { texture, size, dispose: () => texture.dispose() };
}
