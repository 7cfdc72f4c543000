/** Runs in the browser that `tidewire render` starts. Its other half is record-in-browser.ts. */
import { toBase64 } from '../plan/base64.ts';
import type { DrawnKind, Plan } from '../plan/plan.ts';
import { LoadError, record } from '../record/record.ts';
import type { Recording, Shot } from '../record/shot.ts';
import type { PlanFault } from '../runtime/fault.ts';
import { bakeTextures } from '../runtime/media/bake.ts';

/** A message between the browser and Node has a limit, and a video may be far beyond it. */
const CHUNK_BYTES = 8 * 2 ** 20;

/** Functions that Node exposes to the page. */
export interface Bridge {
  reportProgress(framesDone: number, frames: number): void;
  sendChunk(base64: string): Promise<void>;
}

export type Outcome = { notes: string[] } | { faults: PlanFault[] };

/** Gives a picture or a video, or else the baked plan as JSON. */
export type Job = { plan: Plan } & ({ shot: Shot } | { bake: readonly DrawnKind[] });

async function perform(job: Job, onProgress: Bridge['reportProgress']): Promise<Recording> {
  if ('shot' in job) return record(job.plan, job.shot, { onProgress });
  const notes: string[] = [];
  const baked = await bakeTextures(job.plan, job.bake, (notice) => notes.push(notice));
  return { bytes: new TextEncoder().encode(JSON.stringify(baked)), notes };
}

export async function run(job: string): Promise<Outcome> {
  const { reportProgress, sendChunk } = globalThis as unknown as Bridge;
  try {
    const { bytes, notes } = await perform(JSON.parse(job) as Job, reportProgress);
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
