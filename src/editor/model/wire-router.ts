/** Leads wires between nodes instead of behind them. Wires from one output share their way. */
import type { Point } from '../../graph/document.ts';
import { contains, grow } from '../../graph/layout/boxes.ts';
import type { Rect } from '../../graph/layout/boxes.ts';
import { cornersThrough, curveThrough } from './wire-path.ts';
import type { WirePath } from './wire-path.ts';
import {
  around,
  CLEARANCE,
  freeSpans,
  nearestIn,
  spanOf,
  TRACK_GAP,
  Tracks,
} from './wire-tracks.ts';
import type { Span } from './wire-tracks.ts';

export interface Obstacles {
  nodes: readonly Rect[];
  /** The text of frames' titles. */
  titles: readonly Rect[];
  /** Frames, and the nodes outside any. */
  blocks: readonly Rect[];
}

/** A level stretch of a wire, past a column of nodes. */
interface Run {
  along: Span;
  y: number;
}

/** The narrowest gap between columns that a wire can change height in. */
const BEND_ROOM = 20;
const BEND_COST = 24;
/** How far above or below its ends a wire may stray. */
const DETOUR = 420;
/** A wire that goes back less than this is a curve. A longer one would cut across the nodes. */
const LONG_WAY_BACK = 120;
/** How far a wire to another row leaves its socket, and stays from the frames that it passes. */
const STUB = 30;

function across(rects: readonly Rect[], [left, right]: Span): Rect[] {
  return rects.filter(({ x, width }) => x < right && x + width > left);
}

function beside(rects: readonly Rect[], [top, bottom]: Span): Rect[] {
  return rects.filter(({ y, height }) => y < bottom && y + height > top);
}

function cheapest<T extends { cost: number }>(ways: T[]): T {
  return ways.reduce((best, way) => (way.cost < best.cost ? way : best));
}

/** Give it the longest wires first, so that shorter ones branch off them. */
export class WireRouter {
  readonly #level = new Tracks();
  readonly #upright = new Tracks();

  constructor(private readonly obstacles: Obstacles) {}

  /** `source` names the output that the wire starts from. */
  route(source: string, start: Point, end: Point): WirePath {
    const goesBack = start[0] - end[0] > LONG_WAY_BACK;
    if (goesBack || Math.abs(end[1] - start[1]) > DETOUR) {
      const bands = this.#bandsBetween(start, end, goesBack);
      if (bands.length > 0) return this.#acrossRows(source, start, end, bands);
    }
    const runs = end[0] - start[0] > 4 * BEND_ROOM ? this.#runsBetween(source, start, end) : [];
    for (const { along, y } of runs) this.#level.take(source, y, along);
    const stops = runs.flatMap(({ along, y }) => along.map((x): Point => [x, y]));
    return curveThrough([start, ...stops, end], (from, to) => this.#climb(source, from, to));
  }

  /** Steep curves in one gap would merge, so each output's wires climb on a track of their own. */
  #climb(source: string, [ax, ay]: Point, [bx, by]: Point): number | undefined {
    if (bx - ax < 2 * BEND_ROOM || Math.abs(by - ay) < 1.2 * (bx - ax)) return undefined;
    return this.#upright.claim(source, (ax + bx) / 2, [ax + 12, bx - 12], spanOf(ay, by));
  }

  /** None if a plain curve is free, or if the way round is too far. */
  #runsBetween(source: string, start: Point, end: Point): Run[] {
    const [top, bottom] = spanOf(start[1], end[1]);
    const reach: Span = [top - DETOUR, bottom + DETOUR];
    const between = beside(this.obstacles.nodes, reach).filter(
      ({ x, width }) => x >= start[0] + BEND_ROOM && x + width <= end[0] - BEND_ROOM,
    );
    const { points } = curveThrough([start, end]);
    const isBlocked = [...between, ...this.obstacles.titles].some((rect) => {
      const margin = grow(rect, CLEARANCE);
      return points.some((point) => contains(margin, point));
    });
    if (!isBlocked && !this.#level.has(source)) return [];

    const gaps = freeSpans(between, 'x', BEND_ROOM / 2);
    const columns = gaps
      .slice(1)
      .map(([right], index): Span => [gaps[index]![1] + BEND_ROOM / 2, right - BEND_ROOM / 2]);
    const runs = this.#cheapestRuns(source, start[1], end[1], columns, [
      ...between,
      ...this.obstacles.titles,
    ]);
    return runs.some(({ y }) => y < reach[0] || y > reach[1]) ? [] : runs;
  }

  /** One run for each column, with the least climbing and the fewest bends. */
  #cheapestRuns(
    source: string,
    startY: number,
    endY: number,
    columns: Span[],
    rects: Rect[],
  ): Run[] {
    const step = (from: number, to: number): number =>
      from === to ? 0 : Math.abs(to - from) + BEND_COST;
    let ways = [{ cost: 0, y: startY, runs: [] as Run[] }];

    for (const along of columns) {
      const { own, isFree } = this.#level.survey(source, along);
      const wishes = [cheapest(ways).y, startY, endY];
      const heights = freeSpans(across(rects, along), 'y').flatMap((room) => {
        const fits = (y: number): boolean => y >= room[0] && y <= room[1];
        const near = wishes.map((wish) => nearestIn(room, wish, TRACK_GAP));
        return [
          ...own.filter(fits),
          ...near.map((y) => around(y).find((lane) => fits(lane) && isFree(lane)) ?? y),
        ];
      });
      ways = [...new Set(heights)].map((y) => {
        const best = cheapest(ways.map((way) => ({ way, cost: way.cost + step(way.y, y) })));
        const company = own.includes(y) ? -3 * BEND_COST : isFree(y) ? 0 : 6 * BEND_COST;
        return { cost: best.cost + company, y, runs: [...best.way.runs, { along, y }] };
      });
    }
    return cheapest(ways.map((way) => ({ ...way, cost: way.cost + step(way.y, endY) }))).runs;
  }

  /** The free bands between rows, in the wire's order. One that must go back takes the nearest. */
  #bandsBetween(start: Point, end: Point, goesBack: boolean): Span[] {
    const [left, right] = spanOf(start[0], end[0]);
    const [top, bottom] = spanOf(start[1], end[1]);
    const isShared = (block: Rect): boolean => contains(block, start) && contains(block, end);
    const { blocks, nodes } = this.obstacles;
    const inTheWay = blocks.some(isShared) ? nodes : blocks;
    const all = freeSpans(across(inTheWay, [left - STUB, right + STUB]), 'y');
    const between = all.filter(([from, to]) => from > top && to < bottom);
    if (between.length > 0 || !goesBack) {
      const bands = start[1] < end[1] ? between : between.reverse();
      // It has no need of those that it can go straight past.
      const inLine = across(this.obstacles.nodes, [start[0] + CLEARANCE, start[0] + STUB]);
      const last = bands.findLastIndex(([y]) => beside(inLine, spanOf(start[1], y)).length === 0);
      return bands.slice(Math.max(last, 0));
    }
    const halfway = (top + bottom) / 2;
    return [
      cheapest(all.map((band) => ({ band, cost: Math.abs(nearestIn(band, halfway, 0) - halfway) })))
        .band,
    ];
  }

  /** Square-cornered: along each band, and through the rows between them where nothing stands. */
  #acrossRows(source: string, start: Point, end: Point, bands: Span[]): WirePath {
    const wishes = bands.map((band) => nearestIn(band, end[1], STUB));
    const heights = [start[1], ...wishes, end[1]];
    const xs = heights.slice(1).map((y, index) => {
      const along = spanOf(heights[index]!, y);
      const isEnd = index === 0 || index === bands.length;
      const rooms = freeSpans(beside(this.obstacles[isEnd ? 'nodes' : 'blocks'], along), 'x', 12);
      const wish = index === 0 ? start[0] + STUB : end[0] - STUB;
      const usable = rooms.filter(([from, to]) =>
        index === 0 ? to > start[0] : !isEnd || from < end[0],
      );
      const { room } = cheapest(
        usable.map((room) => ({ room, cost: Math.abs(nearestIn(room, wish, 0) - wish) })),
      );
      const x = nearestIn(room, wish, 2 * TRACK_GAP);
      // An old track is worth a small detour, but not one across the canvas.
      const near: Span = [Math.max(room[0], x - 3 * STUB), Math.min(room[1], x + 3 * STUB)];
      return this.#upright.claim(source, x, near, along) ?? x;
    });
    const corners = bands.flatMap(([from, to], index): Point[] => {
      const [wish, left, right] = [wishes[index]!, xs[index]!, xs[index + 1]!];
      const y = this.#level.claim(source, wish, [from, to], spanOf(left, right)) ?? wish;
      return left === right
        ? []
        : [
            [left, y],
            [right, y],
          ];
    });
    return cornersThrough([start, [xs[0]!, start[1]], ...corners, [xs.at(-1)!, end[1]], end]);
  }
}
