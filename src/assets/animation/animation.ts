import type { MediaType } from '../media-file.ts';
import { apngAnimation } from './apng.ts';
import type { Animation } from './frames.ts';
import { gifAnimation } from './gif.ts';
import { webpAnimation } from './webp.ts';

const READERS: Record<string, (bytes: Uint8Array) => Animation> = {
  GIF: gifAnimation,
  PNG: apngAnimation,
  WebP: webpAnimation,
};

/** Nothing for a file with no whole frame of an animation. A still GIF has one. */
export function animationOf(bytes: Uint8Array, { format }: MediaType): Animation | undefined {
  const animation = READERS[format]?.(bytes);
  return animation?.frames.length ? animation : undefined;
}

/** Throws an Error that names the file, unless Video can play this picture. */
export function playableAnimation(name: string, bytes: Uint8Array, type: MediaType): Animation {
  const animation = animationOf(bytes, type);
  if (animation) return animation;
  throw new Error(
    `${JSON.stringify(name)} is an image with no frames to play. Video takes MP4, WebM, and animated GIF, WebP and PNG.`,
  );
}
