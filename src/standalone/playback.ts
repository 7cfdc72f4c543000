import type { Plan } from '../plan/plan.ts';
import { Viewer } from '../runtime/viewer.ts';
import { throwErrors } from './faults.ts';

export interface Playback {
  /** Resolves once the picture can be drawn, and rejects with the reason if it cannot. */
  readonly ready: Promise<void>;
  play(): void;
  pause(): void;
  seek(seconds: number): void;
  /** A colour is `#rrggbb[aa]`, or four numbers in linear light. */
  setParameter(name: string, value: number | readonly number[] | string): Promise<void>;
  dispose(): void;
}

/** Plays a plan on a canvas, which needs a size from CSS. Throws where there is no WebGL 2. */
export function play(canvas: HTMLCanvasElement, plan: Plan): Playback {
  return playAndWarn(canvas, plan);
}

export function playAndWarn(
  canvas: HTMLCanvasElement,
  plan: Plan,
  warn?: (message: string) => void,
): Playback {
  const viewer = new Viewer(canvas);
  const ready = viewer.load(plan).then((faults) => throwErrors(faults, warn));
  return {
    ready,
    play: () => viewer.play(),
    pause: () => viewer.pause(),
    seek: (seconds) => viewer.seek(seconds),
    async setParameter(name, value) {
      await ready;
      viewer.player.setParameter(name, value);
      viewer.redraw();
    },
    dispose: () => viewer.dispose(),
  };
}
