/** Keeps the note of what is being drawn for as long as the GPU is at work. See crash-marks.ts. */
import type { Viewer } from '../../runtime/viewer.ts';
import { noteDrawing } from './crash-marks.ts';
import { hold } from './hold.svelte.ts';

const CHECK_MS = 50;
/** A tab that is left while a frame has taken this long was probably left for that reason. */
const HUNG_MS = 5000;
/** A graph that takes too long resets the GPU, and would do so again each time that it came back. */
const RESETS = { count: 3, withinMs: 60_000 };

let viewer: Viewer | undefined;
let tasks = 0;
let noted = '';
let progressAt = 0;
let isAway = false;
let timer: ReturnType<typeof setTimeout> | undefined;

function note(places: readonly string[]): void {
  if (noted !== String(places)) noteDrawing(places);
  noted = String(places);
}

function check(): void {
  timer = undefined;
  if (tasks > 0 || viewer?.isBusy) atWork();
  else note([]);
}

function atWork(): void {
  if (isAway) return;
  if (!noted) progressAt = performance.now();
  note(hold.reason ? [] : hold.places);
  timer ??= setTimeout(check, CHECK_MS);
}

export function frameDrawn(): void {
  atWork();
  progressAt = performance.now();
}

/** For work that links programs or draws. */
export async function watched<T>(work: () => Promise<T>): Promise<T> {
  tasks++;
  atWork();
  try {
    return await work();
  } finally {
    tasks--;
  }
}

export function watchViewer(watchedViewer: Viewer, signal: AbortSignal): void {
  viewer = watchedViewer;
  // Browsers discard hidden tabs without a word, and that is no crash.
  const setAway = (away: boolean): void => {
    isAway = away;
    if (!away) frameDrawn();
    else if (performance.now() - progressAt < HUNG_MS) note([]);
  };
  document.addEventListener('visibilitychange', () => setAway(document.hidden), { signal });
  addEventListener('pagehide', () => setAway(true), { signal });
  addEventListener('pageshow', () => setAway(document.hidden), { signal });

  let losses: number[] = [];
  const countLoss = (): void => {
    const now = performance.now();
    losses = [...losses.filter((then) => now - then < RESETS.withinMs), now];
    if (losses.length >= RESETS.count) hold.stop();
  };
  viewer.canvas.addEventListener('webglcontextlost', countLoss, { signal });
}
