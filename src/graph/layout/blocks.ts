/** Lays out each frame alone, so that the rest of the layout can treat it as one box. */
import { own } from '../document.ts';
import type { Graph, Point } from '../document.ts';
import { frameAround } from './boxes.ts';
import { placeColumns } from './columns.ts';
import type { Gaps } from './columns.ts';
import { columnsOf } from './ranks.ts';
import type { Box, Edge } from './ranks.ts';
import { groupBy } from '../links.ts';

/** A frame, or a node outside any. */
export interface Block extends Box {
  isFrame: boolean;
  /** The places of its nodes, and of the gates where wires cross its border, from its corner. */
  nodes: Map<string, Point>;
}

export const NODE_GAPS: Gaps = { x: 48, y: 28, level: 40 };

/** The id of the place where the wires from one output cross a frame's border. */
function gate(way: 'in' | 'out', { from, fromY }: Edge): string {
  return `\n${JSON.stringify([way, from, fromY])}`;
}

/** Gates stand in a column at each side, which keeps a lane free for every wire from outside. */
function placeFrame(members: Box[], edges: readonly Edge[]): Omit<Block, 'id'> {
  const ids = new Set(members.map(({ id }) => id));
  const inside = edges.filter(({ from, to }) => ids.has(from) && ids.has(to));
  const entering = edges
    .filter(({ from }) => !ids.has(from))
    .map((edge) => ({ ...edge, from: gate('in', edge), fromY: 0 }));
  const leaving = edges
    .filter(({ to }) => !ids.has(to))
    .map((edge) => ({ ...edge, to: gate('out', edge), toY: 0 }));
  const gates = (names: string[]): Box[][] =>
    names.length > 0 ? [[...new Set(names)].map((id) => ({ id, width: 0, height: 0 }))] : [];

  const columns = [
    ...gates(entering.map(({ from }) => from)),
    ...columnsOf(members, inside),
    ...gates(leaving.map(({ to }) => to)),
  ];
  const rects = placeColumns(columns, [...inside, ...entering, ...leaving], NODE_GAPS);
  const { x, y, width, height } = frameAround(members.map(({ id }) => rects.get(id)!))!;
  const nodes = new Map([...rects].map(([id, rect]) => [id, [rect.x - x, rect.y - y] as const]));
  return { width, height, nodes, isFrame: true };
}

/** Frames that read each other in a circle are still laid out; some wires then run backwards. */
export function blocksOf(
  graph: Graph,
  boxes: Box[],
  edges: Edge[],
): { blocks: Block[]; blockOf: Map<string, Block>; between: Edge[] } {
  const frames = Object.entries(graph.frames ?? {});
  const frameOf = new Map(frames.flatMap(([id, { nodes }]) => nodes.map((node) => [node, id])));
  const keyOf = (id: string): string =>
    frameOf.has(id) ? `frame ${frameOf.get(id)}` : `node ${id}`;

  const blocks = [...groupBy(boxes, ({ id }) => keyOf(id))].map(([id, members]): Block => {
    const first = members[0]!;
    const frame = frameOf.has(first.id) ? own(graph.frames, frameOf.get(first.id)!) : undefined;
    if (!frame) return { ...first, id, isFrame: false, nodes: new Map([[first.id, [0, 0]]]) };
    const touching = edges.filter(({ from, to }) => keyOf(from) === id || keyOf(to) === id);
    return { ...placeFrame(members, touching), id, order: parseInt(frame.title) || undefined };
  });
  const byKey = new Map(blocks.map((block) => [block.id, block]));
  const blockOf = new Map(boxes.map(({ id }) => [id, byKey.get(keyOf(id))!]));

  const between = edges.flatMap((edge) => {
    const [from, to] = [blockOf.get(edge.from)!, blockOf.get(edge.to)!];
    const fromY = from.nodes.get(gate('out', edge))?.[1] ?? edge.fromY;
    const toY = to.nodes.get(gate('in', edge))?.[1] ?? edge.toY;
    return from === to ? [] : [{ from: from.id, to: to.id, fromY, toY }];
  });
  return { blocks, blockOf, between };
}
