import type { Point } from '../../graph/document.ts';

export interface WirePath {
  /** SVG path data. */
  d: string;
  /** A line through these points stays close to the wire. */
  points: Point[];
  middle: Point;
}

const CORNER = 20;
const SAMPLE_GAP = 24;

function bend([ax, ay]: Point, [bx, by]: Point): Pick<WirePath, 'd' | 'points'> {
  if (ay === by && bx >= ax) return { d: `H${bx}`, points: [[bx, by]] };
  const reach = Math.max(Math.abs(bx - ax) / 2, Math.min(Math.abs(by - ay) / 3, 40), 12);
  const count = 2 * Math.min(32, Math.ceil(Math.hypot(bx - ax, by - ay) / SAMPLE_GAP / 2));
  const points = Array.from({ length: count }, (_, index): Point => {
    const t = (index + 1) / count;
    const eased = t * t * (3 - 2 * t);
    return [ax + (bx - ax) * eased + 3 * (1 - t) * t * (1 - 2 * t) * reach, ay + (by - ay) * eased];
  });
  return { d: `C${ax + reach} ${ay} ${bx - reach} ${by} ${bx} ${by}`, points };
}

/** Chooses the x at which a wire climbs between two points, or leaves that to a curve. */
export type Riser = (from: Point, to: Point) => number | undefined;

/** Level at each of the points, and smooth between them. Its middle is that of its last bend. */
export function curveThrough(stops: readonly Point[], riser?: Riser): WirePath {
  let middle = stops[0]!;
  const bends = stops.slice(1).map((to, index) => {
    const from = stops[index]!;
    const x = riser?.(from, to);
    middle = [x ?? (from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
    if (x === undefined) return bend(from, to);
    const points: Point[] = [[x, from[1]], [x, to[1]], to];
    return { d: roundCorners([from, ...points]), points };
  });
  const d = `M${stops[0]!.join(' ')}${bends.map((each) => each.d).join('')}`;
  return { d, points: [stops[0]!, ...bends.flatMap(({ points }) => points)], middle };
}

function towards([x, y]: Point, [toX, toY]: Point, most: number): Point {
  const share = Math.min(most, CORNER / (Math.hypot(toX - x, toY - y) || 1));
  return [x + (toX - x) * share, y + (toY - y) * share];
}

/** Path data from the first point on. A side between two corners gives each half of its length. */
function roundCorners(points: readonly Point[]): string {
  const corners = points.slice(1, -1).map((corner, index) => {
    const into = towards(corner, points[index]!, index === 0 ? 1 : 0.5);
    const out = towards(corner, points[index + 2]!, index === points.length - 3 ? 1 : 0.5);
    return `L${into.join(' ')}Q${corner.join(' ')} ${out.join(' ')}`;
  });
  return `${corners.join('')}L${points.at(-1)!.join(' ')}`;
}

export function cornersThrough(points: Point[]): WirePath {
  const d = `M${points[0]!.join(' ')}${roundCorners(points)}`;
  return { d, points, middle: towards(points.at(-1)!, points.at(-2)!, 1) };
}

export function distanceToPath({ points }: WirePath, [x, y]: Point): number {
  const distances = points.slice(1).map(([bx, by], index) => {
    const [ax, ay] = points[index]!;
    const [dx, dy] = [bx - ax, by - ay];
    const along = Math.min(
      1,
      Math.max(0, ((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy || 1)),
    );
    return Math.hypot(x - ax - along * dx, y - ay - along * dy);
  });
  return Math.min(...distances);
}
