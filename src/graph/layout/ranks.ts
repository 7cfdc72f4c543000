import { groupBy } from '../links.ts';

export interface Box {
  id: string;
  width: number;
  height: number;
  /** The number that a frame's title starts with. Numbered frames in a column go in order. */
  order?: number;
}

/** A wire between boxes. `fromY` and `toY` are its ends' heights below each box's top. */
export interface Edge {
  from: string;
  to: string;
  fromY: number;
  toY: number;
}

/** Sources before their readers. An edge that closes a cycle is the only kind to run backwards. */
function flowOrder(ids: readonly string[], edges: readonly Edge[]): string[] {
  const incoming = groupBy(edges, (edge) => edge.to);
  const read = new Set(edges.map((edge) => edge.from));
  const order: string[] = [];
  const seen = new Set<string>();
  for (const root of [...ids.filter((id) => !read.has(id)), ...ids]) {
    const stack = seen.has(root) ? [] : [root];
    seen.add(root);
    for (let id = stack.at(-1); id !== undefined; id = stack.at(-1)) {
      const source = incoming.get(id)?.find(({ from }) => !seen.has(from))?.from;
      if (source === undefined) order.push(...stack.splice(-1));
      else stack.push(source);
      seen.add(source ?? id);
    }
  }
  return order;
}

/** Puts each box in a column to the right of all that it reads, keeping wires short. */
export function columnsOf(boxes: readonly Box[], edges: readonly Edge[]): Box[][] {
  const order = flowOrder(
    boxes.map((box) => box.id),
    edges,
  );
  const place = new Map(order.map((id, index) => [id, index]));
  const forward = edges.filter(({ from, to }) => place.get(from)! < place.get(to)!);
  const incoming = groupBy(forward, (edge) => edge.to);
  const outgoing = groupBy(forward, (edge) => edge.from);
  const ranks = new Map<string, number>();
  const ranksAt = (list: Edge[] = [], end: 'from' | 'to'): number[] =>
    list.map((edge) => ranks.get(edge[end])!);

  for (const id of order) ranks.set(id, Math.max(-1, ...ranksAt(incoming.get(id), 'from')) + 1);
  for (const id of order.toReversed()) {
    const readers = ranksAt(outgoing.get(id), 'to');
    if (readers.length > 0) ranks.set(id, Math.min(...readers) - 1);
  }
  for (const id of order) {
    const sources = ranksAt(incoming.get(id), 'from');
    const pullsLeft = sources.length > (outgoing.get(id)?.length ?? 0);
    if (pullsLeft) ranks.set(id, Math.max(...sources) + 1);
  }

  const sorted = boxes.toSorted((a, b) => place.get(a.id)! - place.get(b.id)!);
  const columns = [...groupBy(sorted, (box) => ranks.get(box.id)!)];
  return columns.sort(([a], [b]) => a - b).map(([, column]) => column);
}
