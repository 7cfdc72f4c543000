import { WebGLRenderTarget } from 'three';
import { frameTimes, hasMemory, readPixels } from '../runtime/capture.ts';
import type { Pixels } from '../runtime/capture.ts';
import type { Player } from '../runtime/player.ts';
import type { Shot, Watcher } from './shot.ts';

/** Lets the page breathe. Unlike a timer, a message is not slowed down in a hidden tab. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}

function checkDevice({ renderer }: Player, { width, height }: Shot): void {
  const gl = renderer.getContext();
  const limit = renderer.capabilities.maxTextureSize;
  if (Math.max(width, height) > limit) {
    throw new Error(`This graphics device draws at most ${limit} pixels a side.`);
  }
  if (gl.isContextLost() || gl.getError() !== gl.NO_ERROR) {
    throw new Error(
      `The graphics device failed at ${width}×${height}, most likely for lack of memory. Try a smaller size.`,
    );
  }
}

/**
 * Draws the shot's frames on a clock of their own, so a slow device drops none. A video gets every
 * frame and a PNG the last. The pixels are overwritten by the next frame.
 */
export async function* drawFrames(
  player: Player,
  shot: Shot,
  watcher: Watcher,
): AsyncGenerator<Pixels> {
  const { width, height, pixelRatio, fps } = shot;
  const isOneFrame = shot.type === 'png';
  const times = frameTimes(shot).slice(isOneFrame && !hasMemory(player) ? -1 : 0);
  checkDevice(player, shot);
  const target = new WebGLRenderTarget(width, height, { depthBuffer: false });
  const data = new Uint8Array(width * height * 4);
  player.setSize(width, height, pixelRatio);
  try {
    for (const [index, time] of times.entries()) {
      watcher.signal?.throwIfAborted();
      await player.prepare(time);
      player.render({ time, deltaTime: 1 / fps, target });
      const isKept = !isOneFrame || index === times.length - 1;
      const pixels = isKept ? readPixels(player, target, data) : undefined;
      // Reading waits for the frame, which keeps the progress true and the queue short.
      if (!pixels) player.renderer.readRenderTargetPixels(target, 0, 0, 1, 1, data);
      checkDevice(player, shot);
      if (pixels) yield pixels;
      watcher.onProgress?.(index + 1, times.length);
      await nextTask();
    }
  } finally {
    target.dispose();
  }
}
