import { Player } from '../../../src/runtime/player.ts';
import { createRenderer } from '../../../src/runtime/renderer.ts';
import { planOf } from '../../support/graphs.ts';
import { interleave } from './timing.ts';
import { describeWork } from './work.ts';

/** Both contestants draw to the canvas of one renderer. */
export function rendererOfSize(width, height) {
  const renderer = createRenderer();
  renderer.setSize(width, height, false);
  return renderer;
}

export function readCanvas(
  renderer,
  width = renderer.domElement.width,
  height = renderer.domElement.height,
) {
  const gl = renderer.getContext();
  const bytes = new Uint8Array(width * height * 4);
  renderer.setRenderTarget(null);
  gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
  return bytes;
}

/** Draws a graph as an export does. Its numbers are constants, as in a hand-written shader. */
export async function drawerOf(renderer, doc, options = {}) {
  const player = new Player(renderer);
  const faults = await player.load(planOf(doc, options));
  if (faults.length > 0) throw new Error(faults[0].message);
  player.setSize(renderer.domElement.width, renderer.domElement.height);
  return (time) => player.render({ time });
}

/** Times whole frames. Reading one pixel waits for the GPU to finish. */
export async function race(renderer, drawers) {
  const frames = Object.values(drawers).map((draw) => (round) => {
    draw(3 + round / 60);
    readCanvas(renderer, 1, 1);
  });
  const times = await interleave(frames);
  const names = Object.keys(drawers);
  return {
    ...Object.fromEntries(names.map((name, i) => [name, times[i]])),
    notes: names.flatMap((name, i) =>
      describeWork(renderer, drawers[name], `${name}, ${times[i].toFixed(1)} ms`),
    ),
  };
}

/** The mean difference of two drawers' pictures, in levels of 255. */
export function meanDifference(renderer, one, other, time = 60) {
  const [a, b] = [one, other].map((draw) => {
    draw(time);
    return readCanvas(renderer);
  });
  return (a.reduce((sum, value, i) => sum + Math.abs(value - b[i]), 0) / (a.length * 0.75)).toFixed(
    2,
  );
}
