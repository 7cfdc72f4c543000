import { bytesOfFile, identifyMedia } from '../../assets/media-file.ts';
import type { MediaFile, VideoTexture } from '../../plan/plan.ts';
import { frameTexture, scalingNotice, within } from './texture.ts';
import type { LoadedTexture, Size, TextureHost } from './texture.ts';

/** WebM rounds its times to milliseconds, so a frame can seem to start this much too late. */
const ROUNDING = 0.001;
/** Seconds by which a playing video may leave the clock before it is put back. */
const DRIFT = 0.2;
/** Milliseconds without a new time after which the clock counts as paused. */
const STILL = 200;
/** Milliseconds to wait for a frame. One that is transparent, or in a gap, never seems to come. */
const LATE_FRAME = 250;
/** What a video element can play at. Other speeds are shown by seeking. */
const RATES = { min: 0.0625, max: 16 };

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

export async function openVideo(file: MediaFile): Promise<HTMLVideoElement> {
  const bytes = bytesOfFile(file);
  const { format, mime } = identifyMedia(file.name, bytes, ['video']);
  const video = Object.assign(document.createElement('video'), {
    muted: true,
    playsInline: true,
    preload: 'auto',
    src: URL.createObjectURL(new Blob([bytes], { type: mime })),
  });
  await next(video, 'loadeddata');
  // A recording made in a browser has no length in its header; seeking past the end finds it.
  if (video.duration === Infinity) await moveTo(video, Number.MAX_SAFE_INTEGER);
  if (!video.error && video.videoWidth > 0) {
    await waitWhile(() => drawsNothing(video));
    return video;
  }
  const cause = video.error ? 'is damaged, or uses a codec' : 'has no picture, or one in a codec';
  closeVideo(video);
  throw new Error(
    `${JSON.stringify(file.name)} could not be played: the ${format} file ${cause} that this browser lacks. H.264 and VP9 work nearly everywhere.`,
  );
}

/** While the clock runs, the video plays beside it. When it stops, the exact frame is sought. */
export async function loadVideo(source: VideoTexture, host: TextureHost): Promise<LoadedTexture> {
  const video = await openVideo(source);
  const natural: Size = [video.videoWidth, video.videoHeight];
  const [loaded, surface] = frameTexture(within(natural, host.maxSize), source);
  const canPlay = source.speed >= RATES.min && source.speed <= RATES.max;
  video.loop = source.loop;
  if (canPlay) video.playbackRate = source.speed;

  let clock = 0;
  let lastTick = -Infinity;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let settling: Promise<void> | undefined;

  const position = (): number => {
    const { duration } = video;
    const time = source.start + source.speed * clock + ROUNDING;
    const inside = source.loop ? time - duration * Math.floor(time / duration) : time;
    return Math.max(0, Math.min(inside, duration - ROUNDING)) || 0;
  };
  const paint = (): void => {
    surface.drawImage(video, 0, 0, ...loaded.size);
    loaded.texture.needsUpdate = true;
  };
  // One seek at a time: a new one would cancel it, and scrubbing would show nothing.
  const seekUntilThere = async (): Promise<void> => {
    let sought: number;
    do {
      sought = clock;
      await showFrameAt(video, position());
      paint();
      host.onChange();
    } while (sought !== clock && video.paused);
  };
  const settle = (): Promise<void> => {
    clearTimeout(timer);
    video.pause();
    return (settling ??= seekUntilThere().finally(() => (settling = undefined)));
  };
  const keepUp = (): void => {
    const gap = Math.abs(video.currentTime - position());
    const drift = source.loop ? Math.min(gap, video.duration - gap) : gap;
    if (!video.seeking && drift > DRIFT * Math.max(1, source.speed)) video.currentTime = position();
    // Where playing is refused or cut short by a pause, seeking still shows the right frames.
    if (video.paused && !video.ended) video.play().catch(() => undefined);
    if (!video.seeking) paint();
    clearTimeout(timer);
    timer = setTimeout(settle, STILL);
  };

  await settle();
  return {
    ...loaded,
    notice: scalingNotice(source.name, natural, loaded.size),
    follow(time) {
      if (time === clock) return;
      const now = performance.now();
      const isRunning = time > clock && time - clock < DRIFT && now - lastTick < STILL;
      [clock, lastTick] = [time, now];
      if (isRunning && canPlay) keepUp();
      else void settle();
    },
    async seek(time) {
      if (time === clock && video.paused) return settling;
      clock = time;
      await settle();
    },
    dispose() {
      clearTimeout(timer);
      closeVideo(video);
      loaded.dispose();
    },
  };
}
