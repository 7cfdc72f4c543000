import type { Graph, GraphDocument, Point } from '../../graph/document.ts';
import { addNode, moveItems, offsetPoint, setFrame } from '../../graph/editing/edits.ts';
import { NODE } from '../../graph/layout/boxes.ts';
import { kept } from '../files/kept.svelte.ts';
import { catalogFor } from '../model/catalog.ts';
import type { Entry } from '../model/catalog.ts';
import { NEW_PORT } from '../model/node-shape.ts';
import { dropToClear, frameAt, NODE_GAP } from '../model/placement.ts';
import { portType, socketPoint } from '../model/diagram.ts';
import type { WireItem } from '../model/diagram.ts';
import {
  bestPort,
  isSetting,
  labelOf,
  linkBetween,
  opposite,
  refusalsFor,
  socketName,
} from '../model/wiring.ts';
import type { Socket } from '../model/wiring.ts';
import { camera } from '../state/camera.svelte.ts';
import { editor, Refusal } from '../state/editor.svelte.ts';
import type { Recipe } from '../state/editor.svelte.ts';
import { overlays } from '../state/overlays.svelte.ts';
import { board } from '../state/board.svelte.ts';
import type { Anchor } from '../ui/floating.ts';
import type { Choice } from '../ui/search.ts';
import { revealSelection } from './navigation.ts';
import { connectPorts, insertOnWire, join, passageThrough } from './wires.ts';

export const ADD_NODE = 'Add node';
/** New nodes of other categories start with a thumbnail. */
const PLAIN_CATEGORIES = ['input', 'math', 'vector', 'utility', 'output'];

export function catalog(): Entry[] {
  return catalogFor(editor.scope, kept.fragments);
}

export function createNode(graph: Graph, doc: GraphDocument, entry: Entry, at: Point): string {
  const isTaken =
    entry.definition.role === 'output' &&
    Object.values(graph.nodes).some(({ type }) => type === entry.key);
  if (isTaken) throw new Refusal('A graph has one Output node, and this one has it already.');
  const picture = PLAIN_CATEGORIES.includes(entry.definition.category) ? {} : { thumbnail: true };
  const node = { ...entry.create(doc), ...picture, at: offsetPoint(at, [0, 0]) };
  return addNode(graph, node, entry.definition.id.replace(/^subgraph:/, ''));
}

/** Adds a node with its header's middle at a point, lets `wire` connect it, and keeps it off others. */
export function addEntry(
  entry: Entry,
  at: Point,
  wire?: (id: string, ...drafts: Parameters<Recipe>) => void,
): void {
  const frame = frameAt(board.diagram, at)?.id;
  let id = '';
  editor.edit(
    ADD_NODE,
    (graph, doc) => {
      id = createNode(graph, doc, entry, offsetPoint(at, [-NODE.width / 2, -NODE.header / 2]));
      setFrame(graph, [id], frame);
      return { nodes: [id] };
    },
    (graph, doc) => wire?.(id, graph, doc),
    (graph) => {
      const item = board.diagram.nodes.get(id);
      if (item)
        moveItems(graph, { nodes: [item.id] }, [
          0,
          dropToClear(board.diagram, item.rect, new Set([item.id])),
        ]);
    },
  );
  revealSelection();
}

export function searchNodes(at: Point = camera.cursor()): void {
  const choices = catalog().map((entry) => ({ ...entry, run: () => addEntry(entry, at) }));
  overlays.picker = {
    anchor: camera.toWindow(at),
    label: 'Add a node',
    placeholder: 'Add a node…',
    choices,
  };
}

export function searchNodesForWire(wire: WireItem, at: Point): void {
  const choices = catalog()
    .filter((entry) => passageThrough(board.diagram, entry, wire))
    .map((entry) => ({
      ...entry,
      run: () => addEntry(entry, at, (id, graph) => insertOnWire(graph, id, wire)),
    }));
  overlays.picker = {
    anchor: camera.toWindow(at),
    label: 'Insert a node',
    placeholder: 'Insert a node…',
    choices,
  };
}

/** The new nodes that a wire from a socket could end at. The chosen port lands on the point. */
function newNodesFor(held: Socket, at: Point): Choice[] {
  const item = board.diagram.nodes.get(held.node);
  if (!item) return [];
  const side = opposite(held.side);
  const type = portType(item, held.side, held.port);
  return catalog().flatMap((entry) => {
    const port = bestPort(entry.definition, side, type);
    if (port === undefined) return [];
    const wire = (id: string, graph: Graph, doc: GraphDocument): void => {
      const [x, y] = socketPoint(board.diagram.nodes.get(id)!, side, port);
      moveItems(graph, { nodes: [id] }, [at[0] - x, at[1] - y]);
      join(graph, doc, linkBetween(held, { node: id, port }));
    };
    return [{ ...entry, run: () => addEntry(entry, at, wire) }];
  });
}

export function searchNodesForSocket(held: Socket, at: Point, onclose: () => void): void {
  const text = { label: 'Add and connect a node', placeholder: 'Connect to a new node…' };
  overlays.picker = {
    ...text,
    anchor: camera.toWindow(at),
    choices: newNodesFor(held, at),
    onclose,
  };
}

/** The ports in the graph that a socket can be wired to, nearest first. */
function existingPortsFor(held: Socket, from: Point): Choice[] {
  const { diagram } = board;
  const side = opposite(held.side);
  const refusal = refusalsFor(diagram, held);
  const distance = ({ x, y }: { x: number; y: number }): number =>
    Math.hypot(x - from[0], y - from[1]);
  return [...diagram.nodes.values()]
    .sort((a, b) => distance(a.rect) - distance(b.rect))
    .flatMap((item) =>
      [...new Set([...Object.keys(item.definition?.[side] ?? {}), ...item.shape[side]])]
        .filter((port) => !refusal({ node: item.id, port }))
        .map((port) => ({
          title: socketName(item, side, port),
          hint: 'In this graph',
          keywords: [item.id],
          color: `var(--type-${portType(item, side, port).replace('T', 'any')})`,
          run: () => connectPorts(linkBetween(held, { node: item.id, port })),
        })),
    );
}

/** Wiring without dragging: lists all that fits a socket, in the graph or not yet. */
export function searchConnections(held: Socket, anchor?: Anchor): void {
  const item = board.diagram.nodes.get(held.node);
  if (!item) return;
  const start = socketPoint(item, held.side, held.port);
  const beside = offsetPoint(start, [held.side === 'outputs' ? NODE_GAP : -NODE_GAP, 0]);
  const newNodes = newNodesFor(held, beside).map((choice) => ({
    ...choice,
    title: `New ${choice.title}`,
  }));
  overlays.picker = {
    anchor: anchor ?? camera.toWindow(start),
    label: 'Connect',
    placeholder: `Connect ${socketName(item, held.side, held.port)} to…`,
    choices: [...existingPortsFor(held, start), ...newNodes],
  };
}

/** Asks which of a node's ports to connect, unless it has only one. */
export function chooseSocket(id: string): void {
  const item = board.diagram.nodes.get(id);
  if (!item) return;
  const choices = (['outputs', 'inputs'] as const).flatMap((side) =>
    item.shape[side]
      .filter((port) => port === NEW_PORT || !isSetting(item, side, port))
      .map((port) => ({
        title: labelOf(item, side, port),
        hint: side === 'inputs' ? 'Input' : 'Output',
        run: () => searchConnections({ node: id, side, port }),
      })),
  );
  if (choices.length === 1) return choices[0]!.run();
  const anchor = camera.toWindow([item.rect.x + item.rect.width + 12, item.rect.y]);
  overlays.picker = {
    anchor,
    label: 'Choose a port',
    placeholder: `Connect which port of ${item.title}?`,
    choices,
  };
}
