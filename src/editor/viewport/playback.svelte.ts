import { prefersReducedMotion } from 'svelte/motion';
import type { FrameOptions } from '../../runtime/player.ts';
import { Viewer } from '../../runtime/viewer.ts';
import { hold } from '../safety/hold.svelte.ts';
import { frameDrawn, watchViewer } from '../safety/watchdog.ts';
import { messageOf } from '../ui/notices.svelte.ts';
import { Governor } from './governor.ts';
import { Lens } from './gpu/lens.ts';

export const FRAME_SECONDS = 1 / 60;

/** The viewport's clock and its one WebGL context, for the rest of the interface. */
class Playback {
  viewer: Viewer | undefined = $state.raw();
  lens: Lens | undefined = $state.raw();
  playing = $state(!prefersReducedMotion.current);
  /** Seconds, as of the last frame drawn. */
  time = $state(0);
  /** Counts the frames drawn, for those who follow each. */
  drawn = $state(0);
  /** The share of the full resolution that playing can afford. */
  affordable = $state(1);
  /** Why there is no picture at all. */
  failure: { title: string; text: string } | undefined = $state();

  /** Returns its clean-up. */
  attach(canvas: HTMLCanvasElement): () => void {
    let drawn = 0;
    const governor = new Governor();
    const detached = new AbortController();
    try {
      const viewer: Viewer = new Viewer(canvas, {
        playing: this.playing,
        onFrame: () => {
          // A simulation would be disturbed by a change of size.
          const hasHistory = viewer.player.plan?.targets.some(({ history }) => history);
          if (hasHistory) governor.reset();
          else if (viewer.playing && viewer.time > this.time)
            governor.note(viewer.time - this.time);
          this.affordable = governor.scale;
          [this.time, this.drawn] = [viewer.time, ++drawn];
          frameDrawn();
        },
      });
      [this.viewer, this.lens] = [viewer, new Lens(viewer.player.renderer)];
      watchViewer(viewer, detached.signal);
    } catch (error) {
      const text = `${messageOf(error)} You can still edit and save the graph.`;
      this.failure = { title: 'There is no picture', text };
    }
    canvas.addEventListener('webglcontextlost', () => {
      this.failure = {
        title: 'The browser took the graphics context away',
        text: 'Your graph is safe, and the picture comes back with the context. If it does not, reload the page.',
      };
    });
    canvas.addEventListener('webglcontextrestored', () => (this.failure = undefined));
    return () => [detached.abort(), this.viewer?.dispose()];
  }

  /** Draws what the viewport shows now, once more. */
  get sameFrame(): FrameOptions {
    return { time: this.viewer?.time ?? 0, pointer: this.viewer?.pointer.state, advance: false };
  }

  setPlaying(playing: boolean): void {
    this.playing = playing;
    this.viewer?.[playing ? 'play' : 'pause']();
  }

  /** A graph that is held stands still, whatever the clock is set to. */
  get isRunning(): boolean {
    return this.playing && !hold.reason;
  }

  toggle(): void {
    this.setPlaying(!this.isRunning);
    if (hold.reason) hold.release();
  }

  seek(time: number): void {
    this.time = Math.max(0, time);
    this.viewer?.seek(this.time);
  }

  /** Feedback moves on with a step forward. It cannot go back. */
  step(direction: 1 | -1): void {
    this.setPlaying(false);
    if (direction > 0) this.viewer?.step(FRAME_SECONDS);
    else this.seek(this.time - FRAME_SECONDS);
  }

  reset(): void {
    this.viewer?.reset();
  }
}

export const playback = new Playback();
