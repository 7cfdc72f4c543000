/** Leads wires between nodes instead of behind them. Wires from one output share their way. */
import type { Point } from '../../graph/document.ts';
import { contains, grow } from '../../graph/geometry.ts';
import type { Rect } from '../../graph/geometry.ts';
import { clamp } from '../controls/numbers.ts';
import { curveThrough, cornersThrough } from './wire-path.ts';
import type { WirePath } from './wire-path.ts';

export interface Obstacles {
  /** From left to right. */
  nodes: readonly Rect[];
  /** The text of frames' titles. */
  titles: readonly Rect[];
  /** Frames, and the nodes outside any. */
  blocks: readonly Rect[];
}

/** Nodes above one another, which a wire passes in one level run. */
interface Column {
  left: number;
  right: number;
  rects: Rect[];
}

interface Run {
  left: number;
  right: number;
  y: number;
  source: string;
}

interface Climb {
  x: number;
  top: number;
  bottom: number;
  source: string;
}

type Span = readonly [top: number, bottom: number];

const CLEARANCE = 7;
const LANE = 7;
const TRACK = 9;
const NEAREST_FIRST = [0, 1, -1, 2, -2, 3, -3, 4, -4];
/** The narrowest gap between columns that a wire can change height in. */
const BEND_ROOM = 20;
const BEND_COST = 24;
/** How far above or below its ends a wire may stray. */
const DETOUR = 420;
/** A wire that goes back less than this is a curve. A longer one would cut across the nodes. */
const LONG_WAY_BACK = 120;
const STUB = 44;

function freeSpans(rects: readonly Rect[], clearance: number): Span[] {
  const spans: Span[] = [];
  let top = -Infinity;
  for (const { y, height } of rects.toSorted((a, b) => a.y - b.y)) {
    if (y - clearance >= top) spans.push([top, y - clearance]);
    top = Math.max(top, y + height + clearance);
  }
  return [...spans, [top, Infinity]];
}

function columnsOf(rects: readonly Rect[]): Column[] {
  const columns: Column[] = [];
  for (const rect of rects) {
    const last = columns.at(-1);
    if (last && rect.x < last.right + BEND_ROOM) {
      last.right = Math.max(last.right, rect.x + rect.width);
      last.rects.push(rect);
    } else columns.push({ left: rect.x, right: rect.x + rect.width, rects: [rect] });
  }
  return columns;
}

/** Give it the longest wires first, so that shorter ones branch off them. */
export class WireRouter {
  readonly #runs: Run[] = [];
  readonly #climbs: Climb[] = [];
  readonly #waysBack = new Map<string, { aside: number; channel: number }>();

  constructor(private readonly obstacles: Obstacles) {}

  /** `source` names the output that the wire starts from. */
  route(source: string, start: Point, end: Point): WirePath {
    if (start[0] - end[0] > LONG_WAY_BACK) return this.#wayBack(source, start, end);
    const runs = end[0] - start[0] > 4 * BEND_ROOM ? this.#runsBetween(source, start, end) : [];
    this.#runs.push(...runs);
    const stops = runs.flatMap(({ left, right, y }): Point[] => [
      [left, y],
      [right, y],
    ]);
    return curveThrough([start, ...stops, end], (from, to) => this.#climb(source, from, to));
  }

  /** Steep curves in one gap would merge, so each output's wires climb on a track of their own. */
  #climb(source: string, [ax, ay]: Point, [bx, by]: Point): number | undefined {
    const [top, bottom] = [Math.min(ay, by), Math.max(ay, by)];
    if (bx - ax < 2 * BEND_ROOM || bottom - top < 1.2 * (bx - ax)) return undefined;
    const near = this.#climbs.filter(
      (climb) =>
        climb.x > ax && climb.x < bx && climb.top < bottom + STUB && climb.bottom > top - STUB,
    );
    const tracks = NEAREST_FIRST.map((track) => (ax + bx) / 2 + track * TRACK).filter(
      (x) => x > ax + 12 && x < bx - 12,
    );
    const isFree = (x: number): boolean =>
      near.every((climb) => climb.source === source || Math.abs(climb.x - x) >= TRACK - 1);
    const own = near.filter((climb) => climb.source === source).map((climb) => climb.x);
    const x = [...own, ...tracks].find(isFree);
    if (x !== undefined) this.#climbs.push({ x, top, bottom, source });
    return x;
  }

  /** None if a plain curve is free, or if the way round is too far. */
  #runsBetween(source: string, start: Point, end: Point): Run[] {
    const direct = curveThrough([start, end]);

    const [top, bottom] = [
      Math.min(start[1], end[1]) - DETOUR,
      Math.max(start[1], end[1]) + DETOUR,
    ];
    const between = this.obstacles.nodes.filter(
      ({ x, y, width, height }) =>
        x >= start[0] + BEND_ROOM &&
        x + width <= end[0] - BEND_ROOM &&
        y < bottom &&
        y + height > top,
    );
    const isBlocked = [...between, ...this.obstacles.titles].some((rect) =>
      direct.points.some((point) => contains(grow(rect, CLEARANCE), point)),
    );
    if (between.length === 0 || (!isBlocked && !this.#runs.some((run) => run.source === source)))
      return [];

    const runs = this.#cheapestRuns(source, start[1], end[1], columnsOf(between));
    return runs.some(({ y }) => y < top || y > bottom) ? [] : runs;
  }

  /** One run for each column, with the least climbing and the fewest bends. */
  #cheapestRuns(source: string, startY: number, endY: number, columns: Column[]): Run[] {
    const step = (from: number, to: number): number =>
      from === to ? 0 : Math.abs(to - from) + BEND_COST;
    const cheapest = <T extends { cost: number }>(ways: T[]): T =>
      ways.reduce((a, b) => (b.cost < a.cost ? b : a));
    let ways = [{ cost: 0, y: startY, runs: [] as Run[] }];

    for (const { left, right, rects } of columns) {
      const titles = this.obstacles.titles.filter(({ x, width }) => x < right && x + width > left);
      const taken = this.#runs.filter((run) => run.left < right && run.right > left);
      const shared = taken.filter((run) => run.source === source).map((run) => run.y);
      const others = taken.filter((run) => run.source !== source).map((run) => run.y);
      const isCrowded = (y: number): boolean =>
        others.some((other) => Math.abs(other - y) < LANE - 1);
      const wishes = [cheapest(ways).y, startY, endY];

      const heights = freeSpans([...rects, ...titles], CLEARANCE).flatMap(([top, bottom]) => {
        // Wires keep further from a node where there is room to.
        const margin = Math.min(LANE, (bottom - top) / 2);
        const near = wishes.flatMap((wish) => {
          const y = clamp(wish, top + margin, bottom - margin);
          const lanes = NEAREST_FIRST.map((lane) => y + lane * LANE);
          return lanes.find((lane) => lane >= top && lane <= bottom && !isCrowded(lane)) ?? y;
        });
        return [...shared.filter((y) => y >= top && y <= bottom), ...near];
      });
      ways = [...new Set(heights)].map((y) => {
        const best = cheapest(ways.map((way) => ({ way, cost: way.cost + step(way.y, y) })));
        const company = shared.includes(y) ? -3 * BEND_COST : isCrowded(y) ? 6 * BEND_COST : 0;
        return {
          cost: best.cost + company,
          y,
          runs: [...best.way.runs, { left, right, y, source }],
        };
      });
    }
    return cheapest(ways.map((way) => ({ ...way, cost: way.cost + step(way.y, endY) }))).runs;
  }

  /** Back along the free band between rows that is nearest to halfway. */
  #wayBack(source: string, start: Point, end: Point): WirePath {
    const earlier = this.#waysBack.get(source);
    const aside = earlier?.aside ?? NEAREST_FIRST[this.#waysBack.size % 5]! * TRACK;
    const halfway = earlier?.channel ?? (start[1] + end[1]) / 2;
    const inTheWay = this.obstacles.blocks.filter(
      ({ x, width }) => x < start[0] && x + width > end[0],
    );
    const [channel = halfway] = freeSpans(inTheWay, 2 * CLEARANCE)
      .map(([top, bottom]) => {
        const margin = Math.min(STUB - 2 * CLEARANCE, (bottom - top) / 2);
        return clamp(halfway, top + margin, bottom - margin);
      })
      .sort((a, b) => Math.abs(a - halfway) - Math.abs(b - halfway));
    this.#waysBack.set(source, { aside, channel });
    const [y, right, left] = [channel + aside, start[0] + STUB + aside, end[0] - STUB + aside];
    return cornersThrough([start, [right, start[1]], [right, y], [left, y], [left, end[1]], end]);
  }
}
