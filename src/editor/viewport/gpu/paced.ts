import { hold } from '../../safety/hold.svelte.ts';
import { watched } from '../../safety/watchdog.ts';
import { playback } from '../playback.svelte.ts';

/** Side work rests this many times as long as it took, which leaves the viewport most of the GPU. */
const REST = 3;

/** Runs side work on request, one run at a time. */
export class Paced {
  #isWanted = false;
  #isRunning = false;
  #isStopped = false;
  #isUrgent = false;
  #wake?: () => void;

  constructor(
    private readonly work: () => Promise<void>,
    private readonly leastRestMs = 0,
  ) {}

  /** An urgent request, such as one that follows an edit, cuts the rest short. */
  request(isUrgent = false): void {
    this.#isWanted = true;
    this.#isUrgent ||= isUrgent;
    if (isUrgent) this.#wake?.();
    if (!this.#isRunning) void this.#run();
  }

  stop(): void {
    this.#isStopped = true;
  }

  async #run(): Promise<void> {
    this.#isRunning = true;
    while (this.#isWanted) {
      // This also waits while the tab is hidden, and keeps the work out of the effect that asked.
      await new Promise(requestAnimationFrame);
      if (this.#isStopped) return;
      this.#isWanted = this.#isUrgent = false;
      const start = performance.now();
      if (!playback.failure && !hold.reason) await watched(this.work).catch(reportUnlessLost);
      if (this.#isUrgent) continue;
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
        setTimeout(resolve, Math.max(this.leastRestMs, REST * (performance.now() - start)));
      });
    }
    this.#isRunning = false;
  }
}

/** A read fails when the context is lost. The first frame after it is back asks again. */
export function reportUnlessLost(error: unknown): void {
  if (!playback.lens?.gl.isContextLost()) reportError(error);
}
