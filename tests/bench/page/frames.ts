import { createRenderer } from '../../../src/runtime/renderer.ts';
import { interleave, interleaveByProcessor } from './timing.ts';
import { describeWork } from './work.ts';

export const [WIDTH, HEIGHT] = [616, 431];
/** Enough for a trail or a simulation to show. */
const COMPARED_FRAMES = 6;

const timeOf = (frame) => 60 + frame / 60;

/** All contestants draw to the canvas of one renderer. */
export function sharedRenderer() {
  const renderer = createRenderer();
  renderer.setSize(WIDTH, HEIGHT, false);
  return renderer;
}

function readCanvas(renderer, width = WIDTH, height = HEIGHT) {
  const gl = renderer.getContext();
  const bytes = new Uint8Array(width * height * 4);
  renderer.setRenderTarget(null);
  gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
  return bytes;
}

/** Without options it draws as an export does, with its numbers as constants. */
export async function drawerOf({ compile, library, Player }, renderer, doc, options = {}) {
  const { plan, diagnostics } = compile(doc, library, options);
  if (!plan) throw new Error(diagnostics[0].message);
  const player = new Player(renderer);
  const faults = await player.load(plan);
  if (faults.length > 0) throw new Error(faults[0].message);
  player.setSize(WIDTH, HEIGHT);
  return Object.assign((time) => player.render({ time }), { player });
}

/** Times whole frames. Reading one pixel waits for the GPU to finish. */
export async function race(renderer, drawers, { rounds, cpu, profile }) {
  const names = Object.keys(drawers);
  const frames = names.map((name) => (frame) => {
    drawers[name](timeOf(frame));
    readCanvas(renderer, 1, 1);
  });
  const times = await (cpu ? interleaveByProcessor : interleave)(frames, { rounds });
  return {
    times: Object.fromEntries(names.map((name, index) => [name, times[index]])),
    notes: names.flatMap((name, index) => {
      const [total, ...passes] = describeWork(renderer, drawers[name], timeOf(0), profile);
      return [`${name}, ${times[index].toFixed(1)} ms: ${total}`, ...passes];
    }),
  };
}

/** The mean difference of two drawers' pictures, in levels of 255 for each colour channel. */
export function meanDifference(renderer, one, other) {
  const [a, b] = [one, other].map((draw) => {
    draw.player?.reset();
    for (let frame = 0; frame < COMPARED_FRAMES; frame++) draw(timeOf(frame));
    return readCanvas(renderer);
  });
  return a.reduce((sum, value, i) => sum + Math.abs(value - b[i]), 0) / (3 * WIDTH * HEIGHT);
}
