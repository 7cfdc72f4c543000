import { median } from './median.js';

export { median };

/** Median milliseconds of each contestant. They take turns, so that a busy spell hits them alike. */
export async function interleave(contestants, { rounds = 21, warmUp = 3 } = {}) {
  const times = contestants.map(() => []);
  for (let round = -warmUp; round < rounds; round++) {
    for (const [index, run] of contestants.entries()) {
      const start = performance.now();
      await run(round + warmUp);
      if (round >= 0) times[index].push(performance.now() - start);
    }
  }
  return times.map(median);
}
