/** Ulichney's void-and-cluster method (1993), on a torus so that the table tiles. */

const SIGMA = 1.5;
const STARTING_SHARE = 0.1;

/** Dots on a torus, and how crowded each cell is. */
class Pattern {
  readonly dots: Uint8Array;
  private readonly crowding: Float64Array;
  private readonly kernel: Float64Array;

  constructor(private readonly side: number) {
    const wrapped = (offset: number): number => Math.min(offset, side - offset);
    this.dots = new Uint8Array(side * side);
    this.crowding = new Float64Array(side * side);
    this.kernel = this.crowding.map((_, cell) =>
      Math.exp(
        -(wrapped(cell % side) ** 2 + wrapped(Math.floor(cell / side)) ** 2) / (2 * SIGMA ** 2),
      ),
    );
    // Whole numbers add exactly, so that ties fall the same way in every JavaScript engine.
    this.kernel = this.kernel.map((weight) => Math.round(weight * 2 ** 30));
  }

  set(cell: number, dot: 0 | 1): void {
    const { side, crowding, kernel } = this;
    const [x, y] = [cell % side, Math.floor(cell / side)];
    const change = dot - (this.dots[cell] ?? 0);
    this.dots[cell] = dot;
    for (let offset = 0; offset < kernel.length; offset++) {
      const other = ((y + Math.floor(offset / side)) % side) * side + ((x + offset) % side);
      crowding[other] = (crowding[other] ?? 0) + change * (kernel[offset] ?? 0);
    }
  }

  tightestCluster(): number {
    return this.best(1, 1);
  }

  largestVoid(): number {
    return this.best(0, -1);
  }

  private best(dot: 0 | 1, sign: number): number {
    let [best, bestScore] = [0, -Infinity];
    this.crowding.forEach((crowding, cell) => {
      if (this.dots[cell] === dot && sign * crowding > bestScore)
        [best, bestScore] = [cell, sign * crowding];
    });
    return best;
  }
}

function evenStart(side: number): Pattern {
  const pattern = new Pattern(side);
  let seed = 1;
  for (let placed = 0; placed < side * side * STARTING_SHARE; placed++) {
    seed = (seed * 48271) % 0x7fffffff;
    pattern.set(Math.floor((seed / 0x7fffffff) * side * side), 1);
  }
  for (let moves = 0; moves < side * side; moves++) {
    const cluster = pattern.tightestCluster();
    pattern.set(cluster, 0);
    const gap = pattern.largestVoid();
    pattern.set(gap, 1);
    if (gap === cluster) break;
  }
  return pattern;
}

/** Each of 0 to side² − 1 once, so that the cells below any rank are evenly spread. */
export function voidAndCluster(side: number): number[] {
  const ranks = Array<number>(side * side);
  const [thinning, filling] = [evenStart(side), evenStart(side)];
  const start = thinning.dots.reduce((sum, dot) => sum + dot, 0);
  for (let rank = start - 1; rank >= 0; rank--) {
    const cell = thinning.tightestCluster();
    thinning.set(cell, 0);
    ranks[cell] = rank;
  }
  for (let rank = start; rank < ranks.length; rank++) {
    const cell = filling.largestVoid();
    filling.set(cell, 1);
    ranks[cell] = rank;
  }
  return ranks;
}
