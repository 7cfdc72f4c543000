import {
  ClampToEdgeWrapping,
  DataTexture,
  LinearFilter,
  LinearMipmapLinearFilter,
  MirroredRepeatWrapping,
  NearestFilter,
  RepeatWrapping,
} from 'three';
import type { Texture } from 'three';
import { fromBase64 } from '../plan/base64.ts';
import type { Sampling, TextureSource } from '../plan/plan.ts';

export interface LoadedTexture {
  texture: Texture;
  size: readonly [number, number];
  /** Something that the user should know, such as that it was scaled down. */
  notice?: string;
  /** For a moving picture: keeps up with the clock as well as it can, without waiting. */
  follow?(time: number): void;
  /** For a moving picture: resolves once it holds exactly the frame for this time. */
  seek?(time: number): Promise<void>;
  dispose(): void;
}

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

function applySampling(texture: Texture, { filter, wrap }: Sampling): void {
  texture.wrapS = texture.wrapT = WRAPPING[wrap];
  texture.minFilter = MINIFYING[filter];
  texture.magFilter = filter === 'nearest' ? NearestFilter : LinearFilter;
  texture.generateMipmaps = filter === 'mipmap';
  texture.needsUpdate = true;
}

/** Rejects with an Error whose message is fit to show to the user. */
export async function loadTexture(source: TextureSource): Promise<LoadedTexture> {
  const texture = new DataTexture(fromBase64(source.texels), source.width, source.height);
  applySampling(texture, source);
  return { texture, size: [source.width, source.height], dispose: () => texture.dispose() };
}
