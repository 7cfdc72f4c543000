/** An edit changes few passes, and previews share most of theirs, so recent ones are kept. */
import type { Job, Outcome } from './job.ts';
import { optimisePass } from './optimise-pass.ts';

/** Of the jobs. What comes of them is no larger. */
const MOST_CHARACTERS = 8_000_000;

interface Recent {
  /** The least recently used come first. */
  outcomes: Map<string, Outcome>;
  characters: number;
}

const byLibrary = new WeakMap<object, Recent>();

export function outcomeOf(job: Job, glsl: ReadonlyMap<string, string>): Outcome {
  const recent = byLibrary.get(glsl) ?? { outcomes: new Map<string, Outcome>(), characters: 0 };
  byLibrary.set(glsl, recent);
  const { outcomes } = recent;
  const key = JSON.stringify(job);
  const outcome = outcomes.get(key) ?? optimisePass(job, glsl);
  if (!outcomes.delete(key)) recent.characters += key.length;
  outcomes.set(key, outcome);
  // Half goes at once, as a Map is slow to find its first entry after many deletions.
  for (const old of recent.characters > MOST_CHARACTERS ? outcomes.keys() : []) {
    outcomes.delete(old);
    if ((recent.characters -= old.length) < MOST_CHARACTERS / 2) break;
  }
  return outcome;
}
