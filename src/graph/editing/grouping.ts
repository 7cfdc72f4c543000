import { copyItems, copyOf, insertItems, isBoundary } from './clipboard.ts';
import type { ItemIds } from './clipboard.ts';
import { own, SUBGRAPH_INPUT, SUBGRAPH_OUTPUT, SUBGRAPH_PREFIX } from '../document.ts';
import type {
  Graph,
  GraphDocument,
  GraphNode,
  Input,
  Point,
  Subgraph,
  SubgraphPort,
} from '../document.ts';
import {
  addNode,
  connect,
  dissolveNodes,
  frameOf,
  freshKey,
  inputAt,
  offsetPoint,
  removeItems,
  setFrame,
  setInput,
  slug,
} from './edits.ts';
import { boundsOf, centerOf, NODE } from '../layout/boxes.ts';
import type { Rect } from '../layout/boxes.ts';
import { groupBy, linksOf, subgraphIdOf, subgraphsUsedBy } from '../links.ts';
import type { Link, PortRef } from '../links.ts';

export interface GroupOptions {
  name: string;
  /** The port for a wire that comes in. Without it, a port takes any type. */
  inputFor?(link: Link): SubgraphPort;
  /** What the group gives if nothing outside reads it yet. */
  result?: PortRef;
}

const BOUNDARY_GAP = NODE.width + 72;

function cornersOf(graph: Graph): Rect {
  const corners = Object.values(graph.nodes).map(({ at: [x, y] = [0, 0] }) => ({ x, y }));
  const bounds = boundsOf(corners.map((corner) => ({ ...corner, width: 0, height: 0 })));
  return bounds ?? { x: 0, y: 0, width: 0, height: 0 };
}

function middleOf(graph: Graph): Point {
  const [x, y] = centerOf(cornersOf(graph));
  return [Math.round(x), Math.round(y)];
}

function bySource(links: Link[]): [Link, ...Link[]][] {
  const groups = groupBy(links, ({ from }) => `${from.node}.${from.port}`);
  return [...groups.values()] as [Link, ...Link[]][];
}

export function addSubgraph(doc: GraphDocument, subgraph: Subgraph): string {
  const id = freshKey(doc.subgraphs, slug(subgraph.name, 'subgraph'));
  (doc.subgraphs ??= {})[id] = subgraph;
  return id;
}

/** Replaces nodes by an instance of a new subgraph, with a port for each wire that crosses. */
export function groupNodes(
  doc: GraphDocument,
  graph: Graph,
  ids: readonly string[],
  { name, inputFor, result }: GroupOptions,
): string {
  const subgraph: Subgraph = { name, inputs: {}, outputs: {}, ...copyItems(graph, { nodes: ids }) };
  const members = new Set(Object.keys(subgraph.nodes));
  const heightOf = (id: string): number => own(graph.nodes, id)?.at?.[1] ?? 0;
  const crossing = (inside: keyof Link, outside: keyof Link): Link[] =>
    linksOf(graph)
      .filter((link) => members.has(link[inside].node) && !members.has(link[outside].node))
      .sort((a, b) => heightOf(a[inside].node) - heightOf(b[inside].node));
  const [incoming, outgoing] = [bySource(crossing('to', 'from')), bySource(crossing('from', 'to'))];

  const [{ x, width }, at] = [cornersOf(subgraph), middleOf(subgraph)];
  const entry = addNode(subgraph, { type: SUBGRAPH_INPUT, at: [x - BOUNDARY_GAP, at[1]] }, 'in');
  const exitAt: Point = [x + width + BOUNDARY_GAP, at[1]];
  const exit = addNode(subgraph, { type: SUBGRAPH_OUTPUT, at: exitAt }, 'out');
  const instance = addNode(graph, { type: SUBGRAPH_PREFIX + addSubgraph(doc, subgraph), at }, name);

  for (const links of incoming) {
    const port = freshKey(subgraph.inputs, links[0].to.port, '');
    subgraph.inputs[port] = inputFor?.(links[0]) ?? {};
    connect(graph, links[0].from, { node: instance, port });
    for (const { to } of links) connect(subgraph, { node: entry, port }, to);
  }
  const addOutput = (from: PortRef): string => {
    const port = freshKey(subgraph.outputs, outgoing.length > 1 ? from.port : 'out', '');
    subgraph.outputs[port] = {};
    connect(subgraph, from, { node: exit, port });
    return port;
  };
  for (const links of outgoing) {
    const port = addOutput(links[0].from);
    for (const { to } of links) connect(graph, { node: instance, port }, to);
  }
  if (outgoing.length === 0 && result) addOutput(result);

  const [frame, ...otherFrames] = new Set([...members].map((id) => frameOf(graph, id)));
  removeItems(graph, { nodes: members });
  if (otherFrames.length === 0) setFrame(graph, [instance], frame);
  return instance;
}

export function removeSubgraphIfUnused(doc: GraphDocument, id: string): void {
  const others = Object.entries(doc.subgraphs ?? {}).filter(([other]) => other !== id);
  const graphs = [doc, ...others.map(([, subgraph]) => subgraph)];
  if (!graphs.some((graph) => subgraphsUsedBy(graph, doc).has(id))) delete doc.subgraphs?.[id];
}

/** What stands for a value once the port that it passed is gone. `add` gives a new node's id. */
export type PortStandIn = (
  side: 'inputs' | 'outputs',
  port: string,
  input: Input,
  add: (node: GraphNode) => string,
) => Input;

/** Replaces an instance by a copy of its subgraph's nodes, wired as the instance was. */
export function ungroupNode(
  doc: GraphDocument,
  graph: Graph,
  instance: string,
  standIn: PortStandIn = (_side, _port, input) => input,
): ItemIds {
  const node = own(graph.nodes, instance);
  const id = (node && subgraphIdOf(node)) ?? '';
  const subgraph = own(doc.subgraphs, id);
  if (!node || !subgraph) return { nodes: [], frames: [], notes: [] };

  const [[x, y], [middleX, middleY]] = [node.at ?? [0, 0], middleOf(subgraph)];
  const { nodes, frames, notes } = insertItems(graph, subgraph, [x - middleX, y - middleY]);
  const ofType = (type: string): string[] =>
    nodes.filter((each) => graph.nodes[each]?.type === type);
  const [entries, exits] = [ofType(SUBGRAPH_INPUT), ofType(SUBGRAPH_OUTPUT)];
  const inner = nodes.filter((each) => !isBoundary(graph.nodes[each]));
  const passed = { inputs: new Map<string, Input>(), outputs: new Map<string, Input>() };
  const added = { inputs: 0, outputs: 0 };
  const through = (side: keyof typeof passed, port: string, input?: Input): Input | undefined => {
    if (input === undefined) return undefined;
    // New nodes take the place that the boundary leaves.
    const add = (node: GraphNode): string => {
      const boundary = graph.nodes[(side === 'inputs' ? entries : exits)[0]!];
      const at = offsetPoint(boundary?.at, [0, added[side]++ * 3 * NODE.header]);
      inner.push(addNode(graph, { ...node, at }));
      return inner.at(-1)!;
    };
    if (!passed[side].has(port)) passed[side].set(port, standIn(side, port, copyOf(input), add));
    return copyOf(passed[side].get(port)!);
  };

  dissolveNodes(graph, entries, ({ port }) => {
    const given = inputAt(graph, { node: instance, port });
    return through('inputs', port, given ?? own(subgraph.inputs, port)?.default ?? 0);
  });
  for (const { from, to } of linksOf(graph)) {
    if (from.node !== instance) continue;
    const result = inputAt(graph, { node: exits[0] ?? '', port: from.port });
    setInput(graph, to, through('outputs', from.port, result));
  }
  const frame = frameOf(graph, instance);
  const unframed = inner.filter((each) => frameOf(graph, each) === undefined);
  if (frame !== undefined && frames.length === 0) setFrame(graph, unframed, frame);
  removeItems(graph, { nodes: [instance, ...exits] });
  removeSubgraphIfUnused(doc, id);
  return { nodes: inner, frames: [], notes };
}
