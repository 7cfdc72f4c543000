/** Automatic layout: left to right, each frame a cluster of its own, long graphs wrapped in rows. */
import { own } from '../document.ts';
import type { Graph, Point } from '../document.ts';
import { offsetPoint } from '../editing/edits.ts';
import { noteRect } from './boxes.ts';
import type { NodeSize } from './boxes.ts';
import { blocksOf, NODE_GAPS } from './blocks.ts';
import type { Gaps } from './columns.ts';
import { placeWrapped } from './rows.ts';
import { linksOf } from '../links.ts';

export { nodeSize } from './boxes.ts';

export interface Layout {
  nodes: Map<string, Point>;
  notes: Map<string, Point>;
}

const FRAME_GAPS: Gaps = { x: 64, y: 44, level: 380 };

/** Notes go in a row above the nodes, in the order that they had from left to right. */
function placeNotes(graph: Graph): Map<string, Point> {
  const notes = Object.entries(graph.notes ?? {}).sort(([, a], [, b]) => a.at[0] - b.at[0]);
  const top = -Math.max(0, ...notes.map(([, note]) => noteRect(note).height)) - FRAME_GAPS.y;
  let x = 0;
  return new Map(
    notes.map(([id, note]) => {
      const { width } = noteRect(note);
      x += width + NODE_GAPS.y;
      return [id, [x - width - NODE_GAPS.y, top]];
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
