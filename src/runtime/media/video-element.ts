/** Opens a file in a video element, and brings that to a frame. */
import { bytesOfFile, identifyMedia } from '../../assets/media-file.ts';
import { isIndexedWebm } from '../../assets/webm.ts';
import type { MediaFile } from '../../plan/plan.ts';
import { webmIndexer } from './decoders.ts';

/** Milliseconds to wait for a frame. One that is transparent, or in a gap, never seems to come. */
const LATE_FRAME = 250;

/** Milliseconds after which a video that has not loaded is played, and after which it is given up. */
const [NUDGE, GIVE_UP] = [200, 20_000];

/** Resolves at the event, or when the video fails or is closed. */
function next(video: HTMLVideoElement, event: string): Promise<void> {
  const heard = new AbortController();
  return new Promise<void>((resolve) => {
    for (const name of [event, 'error', 'emptied'])
      video.addEventListener(name, () => resolve(), { signal: heard.signal });
  }).finally(() => heard.abort());
}

function isUsable(video: HTMLVideoElement): boolean {
  return !video.error && video.readyState !== video.HAVE_NOTHING;
}

/** Whether the video would draw no frame, or one from another time than `position`. */
function isBehind(video: HTMLVideoElement, position: number): boolean {
  if (typeof VideoFrame === 'undefined' || !isUsable(video) || !video.paused) return false;
  if (video.seeking) return true;
  try {
    const frame = new VideoFrame(video);
    const [start, length] = [frame.timestamp / 1e6, (frame.duration || Infinity) / 1e6];
    frame.close();
    return position < start || position >= start + length;
  } catch {
    return true;
  }
}

/** A video that has just loaded can have a frame, and still draw nothing. */
function drawsNothing(video: HTMLVideoElement): boolean {
  const surface = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  surface?.drawImage(video, 0, 0, 1, 1);
  return surface?.getImageData(0, 0, 1, 1).data[3] === 0;
}

async function waitWhile(isLate: () => boolean): Promise<void> {
  const deadline = performance.now() + LATE_FRAME;
  while (isLate() && performance.now() < deadline)
    await new Promise((later) => setTimeout(later, 2));
}

async function moveTo(video: HTMLVideoElement, position: number): Promise<void> {
  if (!isUsable(video)) return;
  video.currentTime = position;
  await next(video, 'seeked');
}

/** On a busy machine, Chromium reports a seek as done before it has the new frame to draw. */
export async function showFrameAt(video: HTMLVideoElement, position: number): Promise<void> {
  await moveTo(video, position);
  await waitWhile(() => isBehind(video, position));
}

export function closeVideo(video: HTMLVideoElement): void {
  URL.revokeObjectURL(video.src);
  video.removeAttribute('src');
  video.load();
}

/**
 * iOS fetches no frame until a video is played or sought, and in Low Power Mode it refuses to play.
 * Gives the reason if none comes. A hidden tab loads nothing, so time there does not count.
 */
async function firstFrame(video: HTMLVideoElement): Promise<string | undefined> {
  let timer: ReturnType<typeof setInterval> | undefined;
  const givenUp = new Promise<string>((resolve) => {
    let [waited, isRefused] = [0, false];
    timer = setInterval(() => {
      if (document.hidden) return;
      waited += isRefused ? 5 * NUDGE : NUDGE;
      if (waited === NUDGE)
        video.play().catch(({ name }: Error) => (isRefused = name === 'NotAllowedError'));
      if (isRefused && video.readyState === video.HAVE_METADATA && !video.seeking)
        video.currentTime = 0.001;
      if (waited < GIVE_UP) return;
      resolve(
        isRefused
          ? 'this browser loads no video until it may play one. Turn off Low Power Mode, or allow this site to play videos, and load it again.'
          : `this browser had no frame of it after ${GIVE_UP / 1000} seconds.`,
      );
    }, NUDGE);
  });
  const reason = await Promise.race([next(video, 'loadeddata').then(() => undefined), givenUp]);
  clearInterval(timer);
  video.pause();
  return reason;
}

export async function openVideo(file: MediaFile): Promise<HTMLVideoElement> {
  let bytes = bytesOfFile(file);
  const { format, mime } = identifyMedia(file.name, bytes, ['video']);
  if (format === 'WebM' && !isIndexedWebm(bytes)) bytes = (await webmIndexer()).indexedWebm(bytes);
  const video = Object.assign(document.createElement('video'), {
    muted: true,
    playsInline: true,
    preload: 'auto',
    src: URL.createObjectURL(new Blob([bytes], { type: mime })),
  });
  const refusal = await firstFrame(video);
  // An MP4 that was recorded in pieces may have no length in its header; seeking past the end finds it.
  if (!refusal && video.duration === Infinity) await moveTo(video, Number.MAX_SAFE_INTEGER);
  if (!refusal && !video.error && video.videoWidth > 0) {
    await waitWhile(() => drawsNothing(video));
    return video;
  }
  const cause = video.error ? 'is damaged, or uses a codec' : 'has no picture, or one in a codec';
  const reason =
    refusal ??
    `the ${format} file ${cause} that this browser lacks. H.264 and VP9 work nearly everywhere.`;
  closeVideo(video);
  throw new Error(`${JSON.stringify(file.name)} could not be played: ${reason}`);
}
