/** The half of the survey that runs in the browser. */
import type { Plan } from '../plan/plan.ts';
import { renderFrames } from '../runtime/capture.ts';
import type { Take } from '../runtime/capture.ts';
import { Player } from '../runtime/player.ts';
import { createRenderer } from '../runtime/renderer.ts';

export interface Trial {
  compileFault?: string;
  renderFault?: string;
  pixels?: number[];
}

const renderer = createRenderer();

export async function attempt(job: string): Promise<Trial> {
  const { plan, take } = JSON.parse(job) as { plan: Plan; take?: Take };
  const player = new Player(renderer);
  try {
    const fault = (await player.load(plan)).find(({ severity }) => severity === 'error');
    if (fault || !take) return { compileFault: fault?.message };
    const { data } = await renderFrames(player, take);
    const error = renderer.getContext().getError();
    return error ? { renderFault: `WebGL error 0x${error.toString(16)}` } : { pixels: [...data] };
  } finally {
    player.dispose();
  }
}
