import { headOfFile } from '../../assets/media-file.ts';
import { scalingNotice, within } from '../../assets/picture-size.ts';
import type { Size } from '../../assets/picture-size.ts';
import { hasWebmAlpha } from '../../assets/webm.ts';
import type { VideoTexture } from '../../plan/plan.ts';
import { clipTime } from './clip-time.ts';
import { frameTexture } from './frame-texture.ts';
import type { LoadedTexture, TextureHost } from './texture.ts';
import { closeVideo, openVideo, showFrameAt } from './video-element.ts';

/** Seconds by which a playing video may leave the clock before it is put back. */
const DRIFT = 0.2;
/** Milliseconds without a new time after which the clock counts as paused. */
const PAUSED_AFTER = 200;
/** What a video element can play at. Other speeds are shown by seeking. */
const RATES = { min: 0.0625, max: 16 };

/** While the clock runs, the video plays beside it. When it stops, the exact frame is sought. */
export async function loadVideo(source: VideoTexture, host: TextureHost): Promise<LoadedTexture> {
  const video = await openVideo(source);
  const natural: Size = [video.videoWidth, video.videoHeight];
  const hasAlpha = hasWebmAlpha(headOfFile(source));
  const { loaded, paint } = frameTexture(within(natural, host.maxSize), source, hasAlpha);
  const canPlay = source.speed >= RATES.min && source.speed <= RATES.max;
  video.loop = source.loop;
  if (canPlay) video.playbackRate = source.speed;

  let clock = 0;
  let lastTick = -Infinity;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let settling: Promise<void> | undefined;

  const position = (): number => clipTime(source, clock, video.duration);
  // One seek at a time: a new one would cancel it, and scrubbing would show nothing.
  const seekUntilThere = async (): Promise<void> => {
    let sought: number;
    do {
      sought = clock;
      await showFrameAt(video, position());
      paint(video);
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
    if (!video.seeking) paint(video);
    clearTimeout(timer);
    timer = setTimeout(settle, PAUSED_AFTER);
  };

  await settle();
  return {
    ...loaded,
    notice: scalingNotice(source.name, natural, loaded.size),
    follow(time) {
      if (time === clock) return;
      const now = performance.now();
      const isRunning = time > clock && time - clock < DRIFT && now - lastTick < PAUSED_AFTER;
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
