/** What the editor and the command line say about a user's file. It needs no browser. */
import { imageDimensionsFromData } from 'image-dimensions';
import type { MediaFile } from '../plan/plan.ts';
import { animationOf, playableAnimation } from './animation/animation.ts';
import { modelOmissions } from './gltf-parts.ts';
import { bytesOfFile, identifyMedia, isDeepData, mediaTypeOf } from './media-file.ts';
import type { MediaKind, MediaType } from './media-file.ts';
import { LONGEST_DEEP_SIDE, LONGEST_SIDE, scalingNotice, within } from './picture-size.ts';

/** A file, and what it is read as. */
export interface FileSource extends MediaFile {
  kind: 'image' | 'video' | 'glb';
  content?: 'color' | 'data';
}

export interface Remark {
  severity: 'error' | 'warning';
  code: 'bad-texture' | 'file-shrunk' | 'file-unread';
  message: string;
}

/** As `identifyMedia`, but a picture that moves is a video, wherever one is taken. */
export function identifyUse<Kind extends MediaKind>(
  name: string,
  bytes: Uint8Array,
  kinds: readonly Kind[],
): MediaType<Kind> {
  const type = mediaTypeOf(bytes);
  const takes = (kind: MediaKind): boolean => kinds.includes(kind as Kind);
  if (type?.kind !== 'image' || !takes('video')) return identifyMedia(name, bytes, kinds);
  const { frames = [] } = takes('image')
    ? (animationOf(bytes, type) ?? {})
    : playableAnimation(name, bytes, type);
  return { ...type, kind: (frames.length > 1 || !takes('image') ? 'video' : 'image') as Kind };
}

const warning = (code: Remark['code'], message: string | false | undefined): Remark[] =>
  message ? [{ severity: 'warning', code, message }] : [];

function pictureRemarks(source: FileSource): Remark[] {
  const bytes = bytesOfFile(source);
  const type = identifyUse(source.name, bytes, [source.kind === 'video' ? 'video' : 'image']);
  const name = JSON.stringify(source.name);
  const { frames = [], isCutShort } = animationOf(bytes, type) ?? {};
  const isMovingAvif =
    type.format === 'AVIF' && /avis/.test(String.fromCharCode(...bytes.subarray(8, 40)));
  const unread =
    source.kind === 'video'
      ? isCutShort && `${name} is cut short, so it ends after frame ${frames.length}.`
      : frames.length > 1
        ? `${name} has ${frames.length} frames, and an image shows only the first. A Video node plays them.`
        : isMovingAvif &&
          `${name} is animated, and only its first frame is shown. Save it as GIF, WebP or WebM to play it.`;
  const { width = 0, height = 0 } =
    (type.mime.startsWith('image/') && imageDimensionsFromData(bytes)) || {};
  const shown = within([width, height], isDeepData(source) ? LONGEST_DEEP_SIDE : LONGEST_SIDE);
  return [
    ...warning('file-unread', unread),
    ...warning('file-shrunk', scalingNotice(source.name, [width, height], shown)),
  ];
}

/** A model must be one that opens, which compiling has made sure of. */
export function remarksOn(source: FileSource): Remark[] {
  if (source.kind === 'glb')
    return warning('file-unread', modelOmissions(source.name, source.data));
  try {
    return pictureRemarks(source);
  } catch (error) {
    return [{ severity: 'error', code: 'bad-texture', message: (error as Error).message }];
  }
}
