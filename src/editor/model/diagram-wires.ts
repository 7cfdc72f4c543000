import { conversion } from '../../definition/conversion.ts';
import type { PortType } from '../../definition/ports.ts';
import { isEqual } from '../../graph/editing/diff.ts';
import { isWire } from '../../graph/document.ts';
import type { Point } from '../../graph/document.ts';
import { FRAME } from '../../graph/layout/boxes.ts';
import { linksOf } from '../../graph/links.ts';
import type { Link } from '../../graph/links.ts';
import { buildBoxes, portType, socketPoint, wireId } from './diagram.ts';
import type { Facts, NodeItem, Diagram, WireItem } from './diagram.ts';
import type { Scope } from './scope.ts';
import { WireRouter } from './wire-router.ts';
import type { Obstacles } from './wire-router.ts';

type Boxes = Omit<Diagram, 'wires'>;

interface Span extends Link {
  source: NodeItem;
  target: NodeItem;
  start: Point;
  end: Point;
}

/** In a larger graph, a wire is routed again only when one of its own nodes has changed. */
const ROUTED_AFRESH = 200;
/** Of a frame's title, at the size that it has when zoomed out. */
const TITLE_LETTER = 18;

/** A node with no wires is no obstacle, or a wire would dodge one that is being dropped on it. */
function obstaclesOf({ frames }: Boxes, wired: readonly NodeItem[]): Obstacles {
  const framed = new Set([...frames.values()].flatMap(({ frame }) => frame.nodes));
  const loose = wired.filter(({ id }) => !framed.has(id));
  return {
    nodes: wired.filter(({ shape }) => shape.form !== 'dot').map(({ rect }) => rect),
    titles: [...frames.values()].map(({ rect, frame }) => {
      const width = Math.min(rect.width, FRAME.padding + frame.title.length * TITLE_LETTER);
      return { ...rect, width, height: FRAME.title };
    }),
    blocks: [...frames.values(), ...loose].map(({ rect }) => rect),
  };
}

function conversionLabel(from: PortType, to: PortType): string | undefined {
  if (from === 'T' || from === 'any' || to === 'T' || to === 'any') return undefined;
  return conversion(from, to)?.label;
}

function wireItems(
  links: Link[],
  boxes: Boxes,
  previous?: Diagram,
  wired?: NodeItem[],
): Map<string, WireItem> {
  const spans = links.flatMap((link): Span[] => {
    const [source, target] = [boxes.nodes.get(link.from.node), boxes.nodes.get(link.to.node)];
    if (!source || !target) return [];
    const [start, end] = [
      socketPoint(source, 'outputs', link.from.port),
      socketPoint(target, 'inputs', link.to.port),
    ];
    return [{ ...link, source, target, start, end }];
  });
  wired ??= [...new Set(spans.flatMap(({ source, target }) => [source, target]))];
  const router = new WireRouter(obstaclesOf(boxes, wired));
  const length = ({ start, end }: Span): number => Math.abs(end[0] - start[0]);
  spans.sort((a, b) => length(b) - length(a) || a.end[1] - b.end[1]);

  const items = spans.map(({ from, to, source, target, start, end }): WireItem => {
    const id = wireId(to);
    const old = previous?.wires.get(id);
    const hasSameEnds = [source, target].every((item) => previous?.nodes.get(item.id) === item);
    if (old && hasSameEnds && boxes.nodes.size > ROUTED_AFRESH) return old;
    const type = portType(source, 'outputs', from.port);
    const item = {
      id,
      from,
      to,
      type,
      path: router.route(wireId(from), start, end),
      conversion: conversionLabel(type, portType(target, 'inputs', to.port)),
      isFaulty: target.problems.some(
        ({ port, severity }) => port === to.port && severity === 'error',
      ),
    };
    return old && isEqual(old, item) ? old : item;
  });
  return new Map(items.map((item) => [item.id, item]));
}

/** With the wiring as it was, routes the wires of the nodes that have moved or changed shape. */
function patchedWires(boxes: Boxes, previous: Diagram): Diagram['wires'] {
  const moved = new Set<string>();
  for (const item of boxes.nodes.values()) {
    const old = previous.nodes.get(item.id)!;
    if (old !== item && !isEqual([old.rect, old.shape], [item.rect, item.shape]))
      moved.add(item.id);
  }
  if (moved.size === 0) return previous.wires;
  const wires = new Map(previous.wires);
  const links = [...wires.values()].filter(
    ({ from, to }) => moved.has(from.node) || moved.has(to.node),
  );
  const wired = [...boxes.nodes.values()].filter(
    ({ read, node }) => read.length > 0 || Object.values(node.inputs ?? {}).some(isWire),
  );
  for (const [id, wire] of wireItems(links, boxes, previous, wired)) wires.set(id, wire);
  return wires;
}

export function buildDiagram(scope: Scope, facts: Facts, previous?: Diagram): Diagram {
  const boxes = buildBoxes(scope, facts, previous);
  if (boxes.basis === previous?.basis && boxes.nodes.size > ROUTED_AFRESH)
    return { ...boxes, wires: patchedWires(boxes, previous) };
  return { ...boxes, wires: wireItems(linksOf(scope.graph), boxes, previous) };
}
