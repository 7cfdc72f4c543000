/** The straight stretches that wires have taken, so that those from other outputs keep off them. */
import type { Rect } from '../../graph/layout/boxes.ts';

export type Span = readonly [from: number, to: number];

interface Track {
  source: string;
  /** Its y if it is level, its x if it is upright. */
  at: number;
  along: Span;
}

export const TRACK_GAP = 8;
export const CLEARANCE = 7;

/** A place, then those one track to either side of it, then two. */
export function around(place: number, count = 4): number[] {
  const steps = Array.from({ length: count }, (_, index) => [index + 1, -index - 1]);
  return [0, ...steps.flat()].map((step) => place + step * TRACK_GAP);
}

export function spanOf(a: number, b: number): Span {
  return [Math.min(a, b), Math.max(a, b)];
}

/** The gaps between rectangles along one axis. The first and the last have no end. */
export function freeSpans(rects: readonly Rect[], axis: 'x' | 'y', clearance = CLEARANCE): Span[] {
  const spans: Span[] = [];
  let from = -Infinity;
  for (const rect of rects.toSorted((a, b) => a[axis] - b[axis])) {
    if (rect[axis] - clearance >= from) spans.push([from, rect[axis] - clearance]);
    from = Math.max(from, rect[axis] + (axis === 'x' ? rect.width : rect.height) + clearance);
  }
  return [...spans, [from, Infinity]];
}

/** The place in a span that is nearest to a wish, a margin in from its ends where there is room. */
export function nearestIn([from, to]: Span, wish: number, margin: number): number {
  const inset = Math.min(margin, (to - from) / 2);
  return Math.min(Math.max(wish, from + inset), to - inset);
}

export class Tracks {
  readonly #taken: Track[] = [];

  has(source: string): boolean {
    return this.#taken.some((track) => track.source === source);
  }

  take(source: string, at: number, along: Span): void {
    this.#taken.push({ source, at, along });
  }

  /** Along a span: where the source's own wires run, and whether a place is free of others. */
  survey(source: string, [from, to]: Span): { own: number[]; isFree(place: number): boolean } {
    const near = this.#taken.filter(({ along }) => along[0] < to && along[1] > from);
    const others = near.filter((track) => track.source !== source);
    return {
      own: near.filter((track) => track.source === source).map(({ at }) => at),
      isFree: (place) => others.every(({ at }) => Math.abs(at - place) >= TRACK_GAP - 1),
    };
  }

  /** Takes a track within `room`: one of the source's own, or else the free one nearest to `wish`. */
  claim(source: string, wish: number, room: Span, along: Span): number | undefined {
    const { own, isFree } = this.survey(source, [along[0] - TRACK_GAP, along[1] + TRACK_GAP]);
    const at = [...own, ...around(wish, 8)].find(
      (place) => place >= room[0] && place <= room[1] && isFree(place),
    );
    if (at !== undefined) this.take(source, at, along);
    return at;
  }
}
