import {
  bytesOfFile,
  headOfFile,
  isAnimation,
  isDeepData,
  mediaTypeOf,
} from '../assets/media-file.ts';
import { isIndexedWebm } from '../assets/webm.ts';
import type { TextureSource } from '../plan/plan.ts';

export type Decoder = 'animation' | 'deepPng' | 'webmIndex';

function decoderFor(texture: TextureSource): Decoder | undefined {
  if (texture.kind !== 'video') return isDeepData(texture) ? 'deepPng' : undefined;
  if (isAnimation(texture)) return 'animation';
  const isWebm = mediaTypeOf(headOfFile(texture))?.format === 'WebM';
  return isWebm && !isIndexedWebm(bytesOfFile(texture)) ? 'webmIndex' : undefined;
}

/** What a player must carry for these files, beyond what a browser does itself. */
export function decodersFor(textures: readonly TextureSource[]): Decoder[] {
  return [...new Set(textures.flatMap((texture) => decoderFor(texture) ?? []))];
}
