import { encode } from 'fast-png';
import type { Plan } from '../plan/plan.ts';
import type { Pixels } from '../runtime/capture.ts';
import type { PlanFault } from '../runtime/fault.ts';
import { Player } from '../runtime/player.ts';
import { createRenderer } from '../runtime/renderer.ts';
import { drawFrames } from './frames.ts';
import type { Recording, Shot, Watcher } from './shot.ts';
import { encodeVideo } from './video.ts';

/** The plan could not be loaded. */
export class LoadError extends Error {
  constructor(readonly faults: PlanFault[]) {
    super(faults.map(({ message }) => message).join(' '));
  }
}

/** A canvas would premultiply, and so lose the colour of faint pixels. */
async function encodePng(frames: AsyncIterable<Pixels>): Promise<Recording> {
  let bytes: Uint8Array = new Uint8Array();
  for await (const pixels of frames) bytes = encode(pixels);
  return { bytes, notes: [] };
}

/** Draws a plan to a PNG or a video, in a WebGL context of its own that ends with the recording. */
export async function record(plan: Plan, shot: Shot, watcher: Watcher = {}): Promise<Recording> {
  const renderer = createRenderer();
  const player = new Player(renderer);
  try {
    const faults = await player.load(plan);
    const errors = faults.filter(({ severity }) => severity === 'error');
    if (errors.length > 0) throw new LoadError(errors);
    const frames = drawFrames(player, shot, watcher);
    const { bytes, notes } = await (shot.type === 'png'
      ? encodePng(frames)
      : encodeVideo(frames, shot));
    return { bytes, notes: [...faults.map(({ message }) => message), ...notes] };
  } finally {
    player.dispose();
    renderer.dispose();
    renderer.forceContextLoss();
  }
}
