import { encode } from 'fast-png';
import { texelsTopFirst } from '../plan/base64.ts';
import { bytesOfFile } from '../assets/media-file.ts';
import type { DrawnKind, TextureSource } from '../plan/plan.ts';
import type { ExportFile } from './exported.ts';
import { fileOfId } from './text.ts';

/** For a format that plays on our runtime: only what depends on installed fonts is baked. */
export const LETTERING: readonly DrawnKind[] = ['text', 'glyphs'];
/** For a format whose host knows only plain pictures. */
export const ALL_DRAWN: readonly DrawnKind[] = [...LETTERING, 'image', 'video', 'webcam'];

export interface TextureFile extends ExportFile {
  width: number;
  height: number;
}

/**
 * An upright PNG, as any viewer shows it. Its bottom row belongs at v = 0. The plan must have been
 * baked with ALL_DRAWN.
 */
export function textureFile(id: string, source: TextureSource): TextureFile {
  const name = fileOfId(id, 'png');
  if (source.kind === 'data') {
    const { width, height } = source;
    return {
      name,
      width,
      height,
      content: encode({ width, height, data: texelsTopFirst(source) }),
    };
  }
  if (source.kind !== 'image') throw new Error(`The texture "${id}" has not been baked.`);
  const content = bytesOfFile(source);
  const header = new DataView(content.buffer);
  return { name, content, width: header.getUint32(16), height: header.getUint32(20) };
}

/** What baking with ALL_DRAWN loses. */
export function stillNotes(textures: Record<string, TextureSource>): string[] {
  return Object.entries(textures)
    .filter(([, { kind }]) => kind === 'video' || kind === 'webcam')
    .map(
      ([id, { kind }]) =>
        `${fileOfId(id, 'png')} is a still. Put your own ${kind} frames in its place.`,
    );
}
