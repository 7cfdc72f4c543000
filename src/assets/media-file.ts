/** Tells users' files apart by their first bytes, as names and declared types are often wrong. */
import { fromBase64, toBase64 } from '../plan/base64.ts';
import type { MediaFile } from '../plan/plan.ts';

export type MediaKind = 'image' | 'video' | 'model';

export interface MediaType<Kind = MediaKind> {
  kind: Kind;
  /** What people call it. */
  format: string;
  mime: string;
}

const SIGNATURES: readonly [RegExp, MediaKind, format: string, subtype: string][] = [
  [/^\x89PNG/, 'image', 'PNG', 'png'],
  [/^\xff\xd8\xff/, 'image', 'JPEG', 'jpeg'],
  [/^GIF8/, 'image', 'GIF', 'gif'],
  [/^RIFF.{4}WEBP/s, 'image', 'WebP', 'webp'],
  [/^BM.{4}\0{4}/s, 'image', 'BMP', 'bmp'],
  [/^.{4}ftyp(.{4}){0,6}avi[fs]/s, 'image', 'AVIF', 'avif'],
  [/^.{4}ftyp(hei[cxms]|m[is]f1)/s, 'image', 'HEIC', 'heic'],
  [/^(II\*\0|MM\0\*)/, 'image', 'TIFF', 'tiff'],
  [/^.{4}ftypqt/s, 'video', 'QuickTime', 'quicktime'],
  [/^.{4}ftyp/s, 'video', 'MP4', 'mp4'],
  [/^.E\xdf\xa3/s, 'video', 'WebM', 'webm'],
  [/^OggS/, 'video', 'Ogg', 'ogg'],
  [/^glTF/, 'model', 'GLB', 'gltf-binary'],
  [/^(\xef\xbb\xbf)?\s*(?!<html|<!doctype html)(<[?!].*)?<svg[\s>]/is, 'image', 'SVG', 'svg+xml'],
];
/** An SVG's root element can follow a long comment. */
const HEAD_BYTES = 8192;

export const IMAGE_FORMATS = 'PNG, JPEG, WebP, AVIF, GIF or SVG';
export const VIDEO_FORMATS = 'MP4 or WebM';

export function mediaTypeOf(bytes: Uint8Array): MediaType | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, HEAD_BYTES));
  const [, kind, format = '', subtype] = SIGNATURES.find(([start]) => start.test(head)) ?? [];
  return kind && { kind, format, mime: `${kind}/${subtype}` };
}

export function dataUrl(mime: string, bytes: Uint8Array): string {
  return `data:${mime};base64,${toBase64(bytes)}`;
}

/** Throws an Error that names the file and the cause, unless it is one of `kinds`. */
export function identifyMedia<Kind extends MediaKind>(
  name: string,
  bytes: Uint8Array,
  kinds: readonly Kind[],
): MediaType<Kind> {
  const type = mediaTypeOf(bytes);
  if (type && kinds.includes(type.kind as Kind)) return type as MediaType<Kind>;
  const WANTED = {
    image: `an image (${IMAGE_FORMATS})`,
    video: `a video (${VIDEO_FORMATS})`,
    model: 'a model (GLB)',
  };
  const found =
    bytes.length === 0
      ? 'is empty, and so'
      : type
        ? `is ${WANTED[type.kind].split(' (')[0]},`
        : 'is';
  const wanted = kinds.map((kind) => WANTED[kind]).join(' or ');
  throw new Error(`${JSON.stringify(name)} ${found} not ${wanted}.`);
}

/** The bytes are decoded here and no URL is opened, so a graph can never reach the network. */
export function bytesOfFile({ name, data }: MediaFile): Uint8Array<ArrayBuffer> {
  const header = /^data:[^,]*;base64,/.exec(data)?.[0];
  if (!header)
    throw new Error(`${JSON.stringify(name)} is not a base64 data: URL. No other kind is loaded.`);
  try {
    return fromBase64(data.slice(header.length));
  } catch (cause) {
    throw new Error(`${JSON.stringify(name)} is damaged: its data is not base64.`, { cause });
  }
}

/** A file's first bytes, without the cost of decoding the rest. None if it is not base64. */
export function headOfFile({ name, data }: MediaFile): Uint8Array {
  try {
    return bytesOfFile({ name, data: data.slice(0, data.indexOf(',') + 1 + HEAD_BYTES) });
  } catch {
    return new Uint8Array();
  }
}

/** Whether a texture is data from a PNG with 16 bits a channel, all of which are kept. */
export function isDeepData(
  source: { kind: string; content?: string } & Partial<MediaFile>,
): boolean {
  if (source.kind !== 'image' || source.content !== 'data') return false;
  const head = headOfFile(source as MediaFile);
  return mediaTypeOf(head)?.format === 'PNG' && head[24] === 16;
}

/** Whether the file of a video is a picture, whose frames Tidewire puts together itself. */
export function isAnimation(video: MediaFile): boolean {
  return mediaTypeOf(headOfFile(video))?.kind === 'image';
}
