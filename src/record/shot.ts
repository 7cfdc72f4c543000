/** What to record. This file loads no browser code, so the command line can check options early. */
import type { Take } from '../runtime/capture.ts';

export const MAX_SIDE = 8192;
export const MAX_FRAMES = 1_000_000;
export const MAX_FPS = 1000;
/** For a graph that does not say what size it was designed at. */
export const USUAL_SIZE = [800, 600] as const;

export const PICTURE_TYPES = { png: 'image/png', mp4: 'video/mp4', webm: 'video/webm' } as const;
export type PictureType = keyof typeof PICTURE_TYPES;

export interface Shot extends Required<Omit<Take, 'pointer'>> {
  type: PictureType;
}

export interface Watcher {
  /** Stops the recording after the frame that is being drawn. */
  signal?: AbortSignal;
  onProgress?(framesDone: number, frames: number): void;
}

export interface Recording {
  bytes: Uint8Array;
  /** What differs from the request, or was lost on this device. */
  notes: string[];
}
