import type { Point } from '../../graph/document.ts';
import type { Rect } from '../../graph/geometry.ts';

export interface WirePath {
  /** SVG path data. */
  d: string;
  /** A line through these points stays close to the wire. */
  points: Point[];
  middle: Point;
}

const STUB = 34;
const CORNER = 14;
const SAMPLES = 16;
/** A wire that goes back less than this is a curve. A longer one would cut across the nodes. */
const LONG_WAY_BACK = 120;

export function runsBack([startX]: Point, [endX]: Point): boolean {
  return startX - endX > LONG_WAY_BACK;
}

export function curve([ax, ay]: Point, [bx, by]: Point): WirePath {
  const reach = Math.max(Math.abs(bx - ax) / 2, Math.min(Math.abs(by - ay) / 3, 44), 12);
  const points = Array.from({ length: SAMPLES + 1 }, (_, index): Point => {
    const [t, s] = [index / SAMPLES, 1 - index / SAMPLES];
    const eased = t * t * (3 - 2 * t);
    return [ax + (bx - ax) * eased + 3 * s * t * (s - t) * reach, ay + (by - ay) * eased];
  });
  const d = `M${ax} ${ay}C${ax + reach} ${ay} ${bx - reach} ${by} ${bx} ${by}`;
  return { d, points, middle: points[SAMPLES / 2]! };
}

/** The height of a free band that a wire can go back along, as near to halfway as there is one. */
function channelBetween([ax, ay]: Point, [bx, by]: Point, obstacles: readonly Rect[]): number {
  const inTheWay = obstacles.filter(({ x, width }) => x < ax && x + width > bx);
  const channels: number[] = [];
  let bottom = -Infinity;
  for (const { y, height } of inTheWay.sort((a, b) => a.y - b.y)) {
    if (y - bottom > 2 * CORNER) channels.push(Math.max((y + bottom) / 2, y - STUB));
    bottom = Math.max(bottom, y + height);
  }
  const halfway = (ay + by) / 2;
  if (inTheWay.length > 0) channels.push(bottom + STUB);
  return channels.sort((a, b) => Math.abs(a - halfway) - Math.abs(b - halfway))[0] ?? halfway;
}

function rounded(points: Point[]): string {
  const towards = ([x, y]: Point, [toX, toY]: Point): string => {
    const share = Math.min(0.5, CORNER / (Math.hypot(toX - x, toY - y) || 1));
    return `${x + (toX - x) * share} ${y + (toY - y) * share}`;
  };
  const corners = points.slice(1, -1).map((corner, index) => {
    const [before, after] = [points[index]!, points[index + 2]!];
    return `L${towards(corner, before)}Q${corner.join(' ')} ${towards(corner, after)}`;
  });
  return `M${points[0]!.join(' ')}${corners.join('')}L${points.at(-1)!.join(' ')}`;
}

/** `lane` keeps wires that share a channel apart. */
export function wirePath(
  start: Point,
  end: Point,
  obstacles: readonly Rect[] = [],
  lane = 0,
): WirePath {
  if (!runsBack(start, end)) return curve(start, end);
  const aside = ((lane % 5) - 2) * 6;
  const y = channelBetween(start, end, obstacles) + aside;
  const [right, left] = [start[0] + STUB + aside, end[0] - STUB + aside];
  const points: Point[] = [start, [right, start[1]], [right, y], [left, y], [left, end[1]], end];
  return { d: rounded(points), points, middle: [(left + right) / 2, y] };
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
