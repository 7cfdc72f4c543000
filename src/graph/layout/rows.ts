/** Wraps a long graph into rows, like lines of text, where that makes it easier to read. */
import { boundsOf, NODE } from './boxes.ts';
import type { Rect } from './boxes.ts';
import { placeColumns, shifted } from './columns.ts';
import type { Gaps } from './columns.ts';
import { columnsOf } from './ranks.ts';
import type { Box, Edge } from './ranks.ts';
import { groupBy } from '../links.ts';

/** The row of each box, by its id. */
type Rows = Map<string, number>;

const ROW_GAP = 72;
const TRACK = 8;
/** The pane that a layout should be readable in, and a zoom that needs no improving. */
const PANE = { width: 1200, height: 850, goodZoom: 0.6 };
/** The share of the zoom that it is worth to spare one wire the trip to another row. */
const WRAP_COST = 0.025;
/** The same for a row of one node, which looks lost. */
const ORPHAN_COST = 0.3;
/** Up to this many columns, every way to cut them is tried. */
const FEW_COLUMNS = 9;

/** Wires from one output run together, so they count once. */
function trunks(edges: readonly Edge[]): number {
  return new Set(edges.map(({ from, fromY }) => `${fromY} ${from}`)).size;
}

/** Each list holds the columns at which a new row starts. */
function cutsToTry(columns: readonly Box[][], single: Rect): number[][] {
  const places = columns.map((_, index) => index).slice(1);
  if (columns.length <= FEW_COLUMNS) {
    return places.reduce<number[][]>(
      (lists, cut) => lists.flatMap((cuts) => (cuts.length < 3 ? [cuts, [...cuts, cut]] : [cuts])),
      [[]],
    );
  }
  const ideal = Math.sqrt(single.width / (single.height + ROW_GAP) / (PANE.width / PANE.height));
  const counts = new Set([1, Math.floor(ideal) || 1, Math.ceil(ideal), Math.ceil(ideal) + 1]);
  return [...counts].map((count) =>
    places.filter((cut) => cut % Math.ceil(columns.length / count) === 0),
  );
}

/** The rows as cut, and with each box that only later rows read moved down to them. */
function rowsFor(
  columns: readonly Box[][],
  edges: readonly Edge[],
  cuts: readonly number[],
): Rows[] {
  const asCut: Rows = new Map(
    columns.flatMap((boxes, index) =>
      boxes.map(({ id }) => [id, cuts.filter((cut) => cut <= index).length]),
    ),
  );
  const rows = new Map(asCut);
  const [incoming, outgoing] = [groupBy(edges, ({ to }) => to), groupBy(edges, ({ from }) => from)];
  for (const { id } of columns.flat().reverse()) {
    const [reads, readers] = [incoming.get(id) ?? [], outgoing.get(id) ?? []];
    const first = Math.min(...readers.map(({ to }) => rows.get(to)!));
    if (trunks(readers) > trunks(reads) && first > rows.get(id)!) rows.set(id, first);
  }
  return [...rows].some(([id, row]) => row !== asCut.get(id)) ? [asCut, rows] : [asCut];
}

function placeRows(
  boxes: readonly Box[],
  edges: readonly Edge[],
  rows: Rows,
  gaps: Gaps,
): Map<string, Rect> {
  const inside = groupBy(edges, ({ from, to }) =>
    rows.get(from) === rows.get(to) ? rows.get(from) : -1,
  );
  const members = [...groupBy(boxes, ({ id }) => rows.get(id)!)].sort(([a], [b]) => a - b);
  let top = 0;
  return new Map(
    members.flatMap(([row, own]) => {
      const wires = inside.get(row) ?? [];
      const rects = placeColumns(columnsOf(own, wires), wires, gaps);
      const { x, y, height } = boundsOf(rects.values())!;
      const placed = shifted(rects, -x, top - y);
      const passing = inside
        .get(-1)
        ?.filter(({ from, to }) => rows.get(from)! <= row && rows.get(to)! > row);
      top += height + ROW_GAP + TRACK * Math.min(8, trunks(passing ?? []));
      return placed;
    }),
  );
}

/** Keeps the wrapping that shows largest in the pane, for the fewest wires between rows. */
export function placeWrapped(
  boxes: readonly Box[],
  edges: readonly Edge[],
  gaps: Gaps,
): Map<string, Rect> {
  const columns = columnsOf(boxes, edges);
  const single = boundsOf(placeColumns(columns, edges, gaps).values())!;
  const wrappings = cutsToTry(columns, single).flatMap((cuts) => rowsFor(columns, edges, cuts));
  const candidates = wrappings.map((rows) => {
    const breaks = new Set(rows.values()).size - 1;
    const rects = placeRows(boxes, edges, rows, gaps);
    const { width, height } = boundsOf(rects.values())!;
    const zoom = Math.min(PANE.width / width, PANE.height / height, PANE.goodZoom);
    const byDrop = groupBy(edges, ({ from, to }) => Math.abs(rows.get(to)! - rows.get(from)!));
    const wrapped = [...byDrop].reduce((sum, [drop, wires]) => sum + drop * trunks(wires), 0);
    const orphans = [...groupBy(boxes, ({ id }) => rows.get(id)).values()].filter(
      (row) => row.length === 1 && row[0]!.width <= NODE.width,
    );
    // A very long graph has to wrap many times, so there each row counts alone.
    const cost =
      (WRAP_COST * (wrapped + breaks) + ORPHAN_COST * orphans.length) / Math.max(1, breaks / 3);
    return { rects, score: zoom / (1 + cost) };
  });
  return candidates.reduce((best, next) => (next.score > best.score ? next : best)).rects;
}
