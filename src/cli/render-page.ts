/** Runs in the browser that `tidewire render` starts. Its other half is record-in-browser.ts. */
import { toBase64 } from '../plan/base64.ts';
import type { Plan } from '../plan/plan.ts';
import { LoadError, record } from '../record/record.ts';
import type { Shot } from '../record/shot.ts';
import type { PlanFault } from '../runtime/fault.ts';

/** A message between the browser and Node has a limit, and a video may be far beyond it. */
const CHUNK_BYTES = 8 * 2 ** 20;

/** Functions that Node exposes to the page. */
export interface Bridge {
  reportProgress(framesDone: number, frames: number): void;
  sendChunk(base64: string): Promise<void>;
}

export type Outcome = { notes: string[] } | { faults: PlanFault[] };

export async function run(job: string): Promise<Outcome> {
  const { plan, shot } = JSON.parse(job) as { plan: Plan; shot: Shot };
  const { reportProgress, sendChunk } = globalThis as unknown as Bridge;
  try {
    const { bytes, notes } = await record(plan, shot, { onProgress: reportProgress });
    for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
      await sendChunk(toBase64(bytes.subarray(start, start + CHUNK_BYTES)));
    }
    return { notes };
  } catch (error) {
    if (error instanceof LoadError) return { faults: error.faults };
    const message = error instanceof Error ? error.message : String(error);
    return { faults: [{ severity: 'error', code: 'render-failed', message }] };
  }
}
