import type { VideoTexture } from '../../plan/plan.ts';

/** WebM rounds its times to milliseconds, so a frame can seem to start this much too late. */
const ROUNDING = 0.001;

/** The seconds into a clip that belong to a time of the graph. */
export function clipTime(
  { start, speed, loop }: VideoTexture,
  clock: number,
  duration: number,
): number {
  const time = start + speed * clock + ROUNDING;
  const inside = loop ? time - duration * Math.floor(time / duration) : time;
  return Math.max(0, Math.min(inside, duration - ROUNDING)) || 0;
}
