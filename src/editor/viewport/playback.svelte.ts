import { prefersReducedMotion } from 'svelte/motion';
import { Viewer } from '../../runtime/viewer.ts';
import { messageOf } from '../ui/notices.svelte.ts';

/** The viewport's clock, for the rest of the interface. */
class Playback {
  viewer: Viewer | undefined = $state.raw();
  playing = $state(!prefersReducedMotion.current);
  /** Seconds, as of the last frame drawn. */
  time = $state(0);
  /** Why there is no picture at all. */
  failure: string | undefined = $state();

  /** Returns its clean-up. */
  attach(canvas: HTMLCanvasElement): () => void {
    try {
      const viewer: Viewer = new Viewer(canvas, {
        playing: this.playing,
        onFrame: () => (this.time = viewer.time),
      });
      this.viewer = viewer;
    } catch (error) {
      this.failure = messageOf(error);
    }
    return () => this.viewer?.dispose();
  }

  toggle(): void {
    this.playing = !this.playing;
    this.viewer?.[this.playing ? 'play' : 'pause']();
  }

  reset(): void {
    this.viewer?.reset();
  }
}

export const playback = new Playback();
