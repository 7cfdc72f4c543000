/** Where things go on the canvas, so that they do not land on each other. */
import type { Graph, Point } from '../../graph/document.ts';
import { moveItems } from '../../graph/editing/edits.ts';
import { centerOf, contains, grow, overlaps } from '../../graph/layout/boxes.ts';
import type { Rect } from '../../graph/layout/boxes.ts';
import type { FrameItem, NodeItem, Diagram } from './diagram.ts';

export const NODE_GAP = 48;
const CLEARANCE = 16;

/** How far down a rectangle has to go to be clear of the other nodes. */
export function dropToClear(diagram: Diagram, rect: Rect, ignored: ReadonlySet<string>): number {
  const others = [...diagram.nodes.values()].filter(({ id }) => !ignored.has(id));
  let y = rect.y;
  for (const other of others.sort((a, b) => a.rect.y - b.rect.y)) {
    if (overlaps({ ...rect, y }, grow(other.rect, CLEARANCE - 1)))
      y = other.rect.y + other.rect.height + CLEARANCE;
  }
  return y - rect.y;
}

export function frameAt(diagram: Diagram, point: Point): FrameItem | undefined {
  return [...diagram.frames.values()].findLast(({ rect }) => contains(rect, point));
}

export function nodeAt(diagram: Diagram, point: Point, margin = 0): NodeItem | undefined {
  return [...diagram.nodes.values()].findLast(({ rect }) => contains(grow(rect, margin), point));
}

/** Pushes the other nodes away from something that has grown from one rectangle to another. */
export function makeRoom(
  graph: Graph,
  diagram: Diagram,
  from: Rect,
  to: Rect,
  ignored: ReadonlySet<string>,
): void {
  const others = [...diagram.nodes.values()].filter(({ id }) => !ignored.has(id));
  if (!others.some(({ rect }) => overlaps(rect, to))) return;
  const [left, right] = [
    Math.min(0, to.x - from.x),
    Math.max(0, to.x + to.width - from.x - from.width),
  ];
  const [up, down] = [
    Math.min(0, to.y - from.y),
    Math.max(0, to.y + to.height - from.y - from.height),
  ];
  for (const { id, rect } of others) {
    const dx =
      rect.x >= from.x + from.width ? right : rect.x + rect.width <= from.x ? left : undefined;
    moveItems(
      graph,
      { nodes: [id] },
      dx === undefined ? [0, rect.y < from.y ? up : down] : [dx, 0],
    );
  }
}

/** The nearest node in a direction, where a step sideways counts for more than one ahead. */
export function neighbour(diagram: Diagram, from: Point, [dx, dy]: Point): NodeItem | undefined {
  const costs = [...diagram.nodes.values()].map((item) => {
    const [x, y] = centerOf(item.rect);
    const ahead = (x - from[0]) * dx + (y - from[1]) * dy;
    const aside = Math.abs((x - from[0]) * dy + (y - from[1]) * dx);
    return { item, cost: ahead > 1 ? ahead + 2.5 * aside : Infinity };
  });
  return costs.filter(({ cost }) => cost < Infinity).sort((a, b) => a.cost - b.cost)[0]?.item;
}

/** The small further move that lines a rectangle's left or top edge up with another's. */
export function snap(rect: Rect, others: readonly Rect[], reach: number): Point {
  const along = (axis: 'x' | 'y'): number =>
    others
      .map((other) => other[axis] - rect[axis])
      .filter((gap) => Math.abs(gap) <= reach)
      .sort((a, b) => Math.abs(a) - Math.abs(b))[0] ?? 0;
  return [along('x'), along('y')];
}
