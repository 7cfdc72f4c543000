/** Automatic layout: left to right, each frame a cluster of its own, long graphs wrapped in rows. */
import { own } from './document.ts';
import type { Graph, Point } from './document.ts';
import { offsetPoint } from './edits.ts';
import { boundsOf, noteRect } from './geometry.ts';
import type { NodeSize, Rect } from './geometry.ts';
import { blocksOf, NODE_GAPS } from './layout-blocks.ts';
import { placeColumns, shifted } from './layout-columns.ts';
import type { Gaps } from './layout-columns.ts';
import { columnsOf } from './layout-ranks.ts';
import type { Box, Edge } from './layout-ranks.ts';
import { linksOf } from './links.ts';

export { nodeSize } from './geometry.ts';

export interface Layout {
  nodes: Map<string, Point>;
  notes: Map<string, Point>;
}

const FRAME_GAPS: Gaps = { x: 64, y: 44, level: 380 };
const ROW_GAP = 88;
/** The pane that a layout should be readable in, and a zoom that needs no improving. */
const PANE = { width: 1150, height: 850, goodZoom: 0.62 };
/** The share of the zoom that it is worth to spare one wire the trip back to the next row. */
const WRAP_COST = 0.05;

/** Splits columns into rows of about the same width, preferring cuts that few wires cross. */
function rowsOf(columns: Box[][], edges: Edge[], count: number, gap: number): Box[][][] {
  const columnOf = new Map(columns.flatMap((boxes, index) => boxes.map(({ id }) => [id, index])));
  const starts = [0];
  for (const boxes of columns) {
    starts.push(starts.at(-1)! + gap + Math.max(...boxes.map((box) => box.width)));
  }
  const rowWidth = starts.at(-1)! / count;
  const crossing = starts.map(() => 0);
  for (const { from, to } of edges) {
    for (let cut = columnOf.get(from)! + 1; cut <= columnOf.get(to)!; cut++) crossing[cut]!++;
  }

  const cuts = [0];
  for (let row = 1; row < count; row++) {
    const [best] = starts
      .map((start, cut) => ({ cut, miss: Math.abs(start / rowWidth - row) }))
      .filter(({ cut, miss }) => cut > cuts.at(-1)! && cut < columns.length && miss < 0.5)
      .map(({ cut, miss }) => ({ cut, cost: miss + WRAP_COST * crossing[cut]! }))
      .sort((a, b) => a.cost - b.cost);
    if (best) cuts.push(best.cut);
  }
  return cuts.map((cut, row) => columns.slice(cut, cuts[row + 1]));
}

function placeRows(rows: Box[][][], edges: Edge[], gaps: Gaps): Map<string, Rect> {
  let top = 0;
  return new Map(
    rows.flatMap((columns) => {
      const rects = placeColumns(columns, edges, gaps);
      const { x, y, height } = boundsOf(rects.values())!;
      const row = shifted(rects, -x, top - y);
      top += height + ROW_GAP;
      return row;
    }),
  );
}

/** Tries the row counts that could suit the pane, and keeps the one that shows largest. */
function placeWrapped(boxes: Box[], edges: Edge[], gaps: Gaps): Map<string, Rect> {
  const columns = columnsOf(boxes, edges);
  const single = placeRows([columns], edges, gaps);
  const { width, height } = boundsOf(single.values())!;
  const ideal = Math.sqrt(width / (height + ROW_GAP) / (PANE.width / PANE.height));
  const counts = new Set([1, Math.floor(ideal) || 1, Math.ceil(ideal), Math.ceil(ideal) + 1]);

  const candidates = [...counts].map((count) => {
    const rows = rowsOf(columns, edges, count, gaps.x);
    const rects = rows.length > 1 ? placeRows(rows, edges, gaps) : single;
    const bounds = boundsOf(rects.values())!;
    const zoom = Math.min(PANE.width / bounds.width, PANE.height / bounds.height, PANE.goodZoom);
    const rowOf = new Map(rows.flatMap((row, index) => row.flat().map(({ id }) => [id, index])));
    const wrapped = edges.filter(({ from, to }) => rowOf.get(from) !== rowOf.get(to));
    const sources = new Set(wrapped.map(({ from, fromY }) => `${fromY} ${from}`)).size;
    return { rects, score: zoom / (1 + (WRAP_COST * sources) / Math.max(1, rows.length - 1)) };
  });
  return candidates.reduce((best, next) => (next.score > best.score ? next : best)).rects;
}

/** Notes go in a row above the nodes, in the order that they had from left to right. */
function placeNotes(graph: Graph): Map<string, Point> {
  const notes = Object.entries(graph.notes ?? {}).sort(([, a], [, b]) => a.at[0] - b.at[0]);
  let x = 0;
  return new Map(
    notes.map(([id, note]) => {
      const { width, height } = noteRect(note);
      x += width + NODE_GAPS.y;
      return [id, [x - width - NODE_GAPS.y, -height - FRAME_GAPS.y]];
    }),
  );
}

/** The same graph gets the same layout, wherever its nodes were and in whatever order. */
export function layoutGraph(graph: Graph, sizeOf: (id: string) => NodeSize): Layout {
  const ids = Object.keys(graph.nodes).sort();
  if (ids.length === 0) return { nodes: new Map(), notes: placeNotes(graph) };
  const sizes = new Map(ids.map((id) => [id, sizeOf(id)]));
  const boxes = [...sizes].map(([id, { width, height }]) => ({ id, width, height }));
  const edges = linksOf(graph)
    .filter(({ from, to }) => own(graph.nodes, from.node) && from.node !== to.node)
    .map(({ from, to }) => ({
      from: from.node,
      to: to.node,
      fromY: sizes.get(from.node)?.outputs.get(from.port) ?? 0,
      toY: sizes.get(to.node)?.inputs.get(to.port) ?? 0,
    }))
    .sort((a, b) => (a.to === b.to ? a.toY - b.toY : a.to < b.to ? -1 : 1));

  const { blocks, blockOf, between } = blocksOf(graph, boxes, edges);
  const hasFrames = blocks.some((block) => block.isFrame);
  const rects = placeWrapped(blocks, between, hasFrames ? FRAME_GAPS : NODE_GAPS);
  const places = ids.map((id) => {
    const block = blockOf.get(id)!;
    const { x, y } = rects.get(block.id)!;
    return [id, offsetPoint(block.nodes.get(id), [x, y])] as const;
  });
  return { nodes: new Map(places), notes: placeNotes(graph) };
}

/** Moves a draft's nodes and notes to a layout whose corner is at `origin`. */
export function applyLayout(graph: Graph, layout: Layout, origin: Point = [0, 0]): void {
  for (const kind of ['nodes', 'notes'] as const) {
    for (const [id, place] of layout[kind]) {
      const item = own<{ at?: Point }>(graph[kind], id);
      const [x, y] = offsetPoint(place, origin);
      if (item && (item.at?.[0] !== x || item.at[1] !== y)) item.at = [x, y];
    }
  }
}
