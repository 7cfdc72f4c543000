/** Runs in the browser that `npm run gallery` starts. */
import { compile } from '../compiler/compile.ts';
import { library } from '../library/library.ts';
import { templates } from '../library/templates.ts';
import { hasMemory } from '../runtime/capture.ts';
import { Player } from '../runtime/player.ts';
import type { PointerState } from '../runtime/player.ts';
import { createRenderer } from '../runtime/renderer.ts';

const [WIDTH, HEIGHT] = [640, 400];
const QUALITY = 0.8;

interface Pose {
  time: number;
  /** The frames that lead up to the picture, where the graph remembers them. */
  frames: number;
  fps: number;
  /** Whether the pointer draws a stroke over those frames. */
  stroke: boolean;
}

const USUAL_POSE: Pose = { time: 1, frames: 8, fps: 60, stroke: false };
const POSES: Record<string, Partial<Pose>> = {
  depixelation: { time: 0.9 },
  'mouse-trail': { frames: 24, fps: 30, stroke: true },
  'reaction-diffusion': { time: 5, frames: 300 },
};

/** An S from left to right. `share` runs from 0 to 1 over `seconds`. */
function strokeAt(share: number, seconds: number): PointerState {
  const turn = 2 * Math.PI * share;
  return {
    position: [0.15 + 0.65 * share, 0.5 + 0.22 * Math.sin(turn)],
    velocity: [0.65 / seconds, (0.44 * Math.PI * Math.cos(turn)) / seconds],
    down: true,
  };
}

const renderer = createRenderer();

export const entries = [...templates].map(([id, { name, description }]) => ({
  id,
  name,
  description,
}));

/** A template's picture, as a WebP file in base64. */
export async function draw(id: string): Promise<string> {
  const { plan, diagnostics } = compile(templates.get(id)!, library);
  const player = new Player(renderer);
  try {
    const faults = plan ? await player.load(plan) : diagnostics;
    if (faults.length > 0) throw new Error(faults.map(({ message }) => message).join('\n'));
    const { time, frames, fps, stroke } = { ...USUAL_POSE, ...POSES[id] };
    renderer.setSize(WIDTH, HEIGHT, false);
    player.setSize(WIDTH, HEIGHT, 1);
    await player.prepare(time);
    for (let left = hasMemory(player) ? frames - 1 : 0; left >= 0; left--) {
      const pointer = stroke ? strokeAt(1 - left / frames, frames / fps) : undefined;
      player.render({ time: time - left / fps, deltaTime: 1 / fps, pointer });
    }
    return renderer.domElement.toDataURL('image/webp', QUALITY).replace(/^.*,/, '');
  } finally {
    player.dispose();
  }
}
