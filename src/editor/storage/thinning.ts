export const MOST_SNAPSHOTS = 30;

/**
 * The times that stay, of ascending ones. The first and last always do, and between them the one
 * goes that leaves the smallest gap for its age, so recent work is covered most closely.
 */
export function thinned(times: readonly number[]): number[] {
  const kept = [...times];
  while (kept.length > MOST_SNAPSHOTS) {
    const gaps = kept
      .slice(1, -1)
      .map((time, index) => (kept[index + 2]! - kept[index]!) / (kept.at(-1)! - time));
    kept.splice(gaps.indexOf(Math.min(...gaps)) + 1, 1);
  }
  return kept;
}
