import { grow, overlaps, rectBetween } from '../../graph/layout/boxes.ts';
import type { Rect } from '../../graph/layout/boxes.ts';
import type { NodeItem, Diagram, WireItem } from '../model/diagram.ts';

/** A graph this small is drawn whole, so that panning it never waits for a node to appear. */
const DRAWN_WHOLE = 80;
const TILE = 512;

/** The view with a margin, on a coarse grid so that it seldom changes. */
export function regionAround(view: Rect): Rect {
  const { x, y, width, height } = grow(view, TILE / 4);
  const [down, up] = [
    (at: number) => Math.floor(at / TILE) * TILE,
    (at: number) => Math.ceil(at / TILE) * TILE,
  ];
  return rectBetween([down(x), down(y)], [up(x + width), up(y + height)]);
}

/** `kept` is a node that stays drawn wherever it is, because it may hold the focus. */
export function visibleIn(diagram: Diagram, region: Rect, kept?: string): [NodeItem[], WireItem[]] {
  const [nodes, wires] = [[...diagram.nodes.values()], [...diagram.wires.values()]];
  if (nodes.length <= DRAWN_WHOLE) return [nodes, wires];
  return [
    nodes.filter(({ id, rect }) => id === kept || overlaps(rect, region)),
    wires.filter(({ path: { points } }) =>
      overlaps(rectBetween(points[0]!, points.at(-1)!), region),
    ),
  ];
}
