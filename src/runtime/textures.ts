import { DataTexture } from 'three';
import { fromBase64 } from '../plan/base64.ts';
import type { TextureSource } from '../plan/plan.ts';
import { loadMedia } from './media/load.ts';
import { sampled } from './media/texture.ts';
import type { LoadedTexture, TextureHost } from './media/texture.ts';

/** Rejects with an Error whose message is fit to show to the user. */
export async function loadTexture(
  source: TextureSource,
  host: TextureHost,
): Promise<LoadedTexture> {
  if (source.kind !== 'data') return loadMedia(source, host);
  const size = [source.width, source.height] as const;
  return sampled(new DataTexture(fromBase64(source.texels), ...size), source, size);
}
