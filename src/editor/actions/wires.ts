import { isDataType } from '../../definition/conversion.ts';
import type { OutputPort, WiredInput } from '../../definition/ports.ts';
import { own } from '../../graph/document.ts';
import type { Graph, GraphDocument, Point, SubgraphPort } from '../../graph/document.ts';
import {
  addNode,
  connect,
  moveItems,
  offsetPoint,
  setFrame,
  setInput,
} from '../../graph/editing/edits.ts';
import { NODE } from '../../graph/layout/boxes.ts';
import type { Link, PortRef } from '../../graph/links.ts';
import { addPort } from '../../graph/editing/subgraph-ports.ts';
import { asSubgraphPort } from '../model/fork.ts';
import { NEW_PORT, REROUTE } from '../model/node-shape.ts';
import { frameAt, NODE_GAP } from '../model/placement.ts';
import { portType } from '../model/diagram.ts';
import type { NodeItem, Diagram, WireItem } from '../model/diagram.ts';
import { bestPort, portOf } from '../model/wiring.ts';
import { editor } from '../state/editor.svelte.ts';
import { board } from '../state/board.svelte.ts';

/** A subgraph's port that is like the one at the other end of its first wire. */
function portLike(side: 'inputs' | 'outputs', { node, port }: PortRef): SubgraphPort {
  const item = board.diagram.nodes.get(node);
  const like = item && (portOf(item, side, port) as WiredInput | OutputPort | undefined);
  if (!like) return {};
  const value = side === 'inputs' ? own(item.node.inputs, port) : undefined;
  const isLiteral = value !== undefined && (typeof value !== 'object' || Array.isArray(value));
  return { ...asSubgraphPort(like), ...(isLiteral && { default: value as number }) };
}

/** Like `connect`, but a wire to a subgraph's spare socket first adds the port. */
export function join(graph: Graph, doc: GraphDocument, { from, to }: Link): void {
  const subgraph =
    Object.keys(doc.subgraphs ?? {}).find((id) => doc.subgraphs![id] === graph) ?? '';
  if (from.port === NEW_PORT) {
    const port = addPort(doc, { subgraph, side: 'inputs', name: to.port }, portLike('inputs', to));
    connect(graph, { ...from, port }, to);
  } else if (to.port === NEW_PORT) {
    const port = addPort(
      doc,
      { subgraph, side: 'outputs', name: from.port },
      portLike('outputs', from),
    );
    connect(graph, from, { ...to, port });
  } else {
    connect(graph, from, to);
  }
}

/** `movedFrom` is the input that the wire's end was taken off. */
export function connectPorts(link: Link, movedFrom?: PortRef): void {
  editor.edit('Connect', (graph, doc) => {
    if (movedFrom) setInput(graph, movedFrom);
    join(graph, doc, link);
  });
}

export function disconnect(input: PortRef): void {
  editor.edit('Disconnect', (graph) => setInput(graph, input));
}

export function addReroute(wire: WireItem, at: Point): void {
  const frame = frameAt(board.diagram, at)?.id;
  const { inputs, outputs } = editor.scope.library.nodes.get(REROUTE)!;
  editor.edit('Add reroute point', (graph) => {
    const node = addNode(graph, {
      type: REROUTE,
      at: offsetPoint(at, [-NODE.dot / 2, -NODE.dot / 2]),
    });
    splice(graph, wire, node, { input: Object.keys(inputs)[0]!, output: Object.keys(outputs)[0]! });
    setFrame(graph, [node], frame);
    return { nodes: [node] };
  });
}

interface Passage {
  input: string;
  output: string;
}

/** The ports by which a wire could pass through a node. */
export function passageThrough(
  diagram: Diagram,
  { definition }: Pick<NodeItem, 'definition'>,
  wire: WireItem,
): Passage | undefined {
  const target = diagram.nodes.get(wire.to.node);
  if (!definition || !target) return undefined;
  const wanted = (portOf(target, 'inputs', wire.to.port) as WiredInput | undefined)?.type;
  const input = bestPort(definition, 'inputs', wire.type);
  const isData = isDataType(wire.type) && (wanted === 'T' || wanted === 'any');
  const output = bestPort(
    definition,
    'outputs',
    isData ? 'T' : portType(target, 'inputs', wire.to.port),
  );
  return input === undefined || output === undefined ? undefined : { input, output };
}

function splice(graph: Graph, { from, to }: Link, node: string, { input, output }: Passage): void {
  connect(graph, from, { node, port: input });
  connect(graph, { node, port: output }, to);
}

/** Wires a node into a wire, and moves what follows to the right if there is no room for it. */
export function insertOnWire(graph: Graph, id: string, wire: WireItem): void {
  const { diagram } = board;
  const [item, source, target] = [id, wire.from.node, wire.to.node].map((node) =>
    diagram.nodes.get(node),
  );
  const passage = item && passageThrough(diagram, item, wire);
  if (!item || !source || !target || !passage) return;
  splice(graph, wire, id, passage);
  if (target.rect.x <= source.rect.x) return;

  const x = Math.max(item.rect.x, source.rect.x + source.rect.width + NODE_GAP);
  moveItems(graph, { nodes: [id] }, [x - item.rect.x, 0]);
  const lacking = x + item.rect.width + NODE_GAP - target.rect.x;
  if (lacking <= 0) return;
  const following = [...diagram.nodes.values()].filter(
    (other) => other !== item && other.rect.x >= target.rect.x,
  );
  moveItems(graph, { nodes: following.map((other) => other.id) }, [lacking, 0]);
}
