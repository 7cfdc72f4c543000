import type { Point } from '../../graph/document.ts';
import type { PortRef } from '../../graph/links.ts';
import { searchConnections, searchNodesForSocket } from '../actions/adding.ts';
import { connectPorts, disconnect } from '../actions/wires.ts';
import { NEW_PORT } from '../model/node-shape.ts';
import { nodeAt } from '../model/placement.ts';
import { portType, socketPoint, wireId } from '../model/diagram.ts';
import type { NodeItem } from '../model/diagram.ts';
import { bestPort, isWired, linkBetween, opposite, refusalsFor } from '../model/wiring.ts';
import type { Socket } from '../model/wiring.ts';
import { camera } from '../state/camera.svelte.ts';
import { board } from '../state/board.svelte.ts';
import { notices } from '../ui/notices.svelte.ts';
import { canvasDrag, isOverCanvas } from './canvas-drag.ts';
import { live } from './live.svelte.ts';
import type { LooseWire } from './live.svelte.ts';

interface Aim {
  port?: PortRef;
  refusal?: string;
}

/** How near to a node counts as on it, in window pixels. */
const REACH = 14;

/** The port that a node offers when a wire is dropped on no port in particular. */
function offeredPort(item: NodeItem, { held, refusal }: LooseWire): string | undefined {
  const side = opposite(held.side);
  const type = portType(board.diagram.nodes.get(held.node)!, held.side, held.port);
  const fits = (port: string): boolean =>
    item.size[side].has(port) && !refusal({ node: item.id, port });
  const isFree = (port: string): boolean => side === 'outputs' || !isWired(item, { side, port });
  const best = (isUsable: typeof fits): string | undefined =>
    item.definition && bestPort(item.definition, side, type, isUsable);
  return best((port) => fits(port) && isFree(port)) ?? (fits(NEW_PORT) ? NEW_PORT : best(fits));
}

/** A whole row stands for its socket. Nothing if the point is on no node. */
function aimAt(at: Point, wire: LooseWire): Aim | undefined {
  const item = nodeAt(board.diagram, at) ?? nodeAt(board.diagram, at, REACH / camera.zoom);
  if (!item) return undefined;
  const side = opposite(wire.held.side);
  const rows = item.shape.form === 'card' ? [...item.size[side]] : [];
  const row = rows.find(([, y]) => Math.abs(item.rect.y + y - at[1]) <= 11)?.[0];
  const port = row ?? offeredPort(item, wire) ?? item.shape[side][0];
  if (port === undefined) return { refusal: `${item.title} has no ${side}.` };
  return { port: { node: item.id, port }, refusal: wire.refusal({ node: item.id, port }) };
}

/** From a wired input, it picks up that wire's end. From any other socket, it starts a new wire. */
export function dragWire(down: PointerEvent, socket: Socket): void {
  const lifted = socket.side === 'inputs' ? board.diagram.wires.get(wireId(socket)) : undefined;
  const held: Socket = lifted ? { ...lifted.from, side: 'outputs' } : socket;
  const wire = { held, lifted: lifted?.id, refusal: refusalsFor(board.diagram, held) };
  const clear = (): void => (live.wire = live.wireEnd = undefined);

  canvasDrag(down, {
    cursor: 'crosshair',
    start: () => (live.wire = wire),
    click: () => searchConnections(socket),
    cancel: clear,
    move(at) {
      const { port, refusal } = aimAt(at, wire) ?? {};
      const target = port && !refusal ? board.diagram.nodes.get(port.node) : undefined;
      const end = target && port ? socketPoint(target, opposite(held.side), port.port) : at;
      // The wire starts out over its own node, which is no mistake yet.
      live.wireEnd = {
        at: end,
        refusal: nodeAt(board.diagram, at, REACH)?.id === socket.node ? undefined : refusal,
      };
    },
    drop(event) {
      const at = camera.toGraph(event);
      const aim = aimAt(at, wire);
      if (!aim && !lifted && isOverCanvas(event)) return searchNodesForSocket(held, at, clear);
      const refusal = live.wireEnd?.refusal;
      clear();
      if (refusal) notices.info(refusal);
      else if (aim?.port && !aim.refusal) connectPorts(linkBetween(held, aim.port), lifted?.to);
      else if (!aim && lifted) disconnect(lifted.to);
    },
  });
}
