import { median } from './statistics.js';

/** The browser counts processor time in steps of 10 ms, so a turn must be far longer. */
const TURN_MS = 250;

/** They take turns, so that a busy spell hits them alike, and each goes first as often. */
async function takeTurns(turns, rounds, warmUp) {
  const times = turns.map(() => []);
  for (let round = 0; round < warmUp + rounds; round++) {
    for (const place of turns.keys()) {
      const index = (place + round) % turns.length;
      const time = await turns[index](round);
      if (round >= warmUp) times[index].push(time);
    }
  }
  return times.map(median);
}

/** The median milliseconds of each contestant. */
export function interleave(contestants, { rounds = 21, warmUp = 3 } = {}) {
  const turns = contestants.map((run) => (round) => {
    const start = performance.now();
    run(round);
    return performance.now() - start;
  });
  return takeTurns(turns, rounds, warmUp);
}

/** The same in processor time, summed over the browser's threads. */
export async function interleaveByProcessor(contestants, { rounds = 7 } = {}) {
  const turns = contestants.map((run) => async (round) => {
    const before = await window.processorTime();
    let [runs, spent] = [0, 0];
    while (spent < TURN_MS) {
      const start = performance.now();
      do run(round + runs++);
      while (performance.now() - start < TURN_MS / 2);
      spent = (await window.processorTime()) - before;
    }
    return spent / runs;
  });
  return takeTurns(turns, rounds, 1);
}
