/** Edits to a subgraph's ports, which reach its own boundary nodes and every instance of it. */
import { own, SUBGRAPH_INPUT, SUBGRAPH_OUTPUT } from '../document.ts';
import type { Graph, GraphDocument, GraphNode, SubgraphPort } from '../document.ts';
import { connect, freshKey, inputAt, setInput } from './edits.ts';
import { graphsOf, linksOf, subgraphIdOf } from '../links.ts';
import { renameKey } from './parameters.ts';

export type Side = 'inputs' | 'outputs';

export interface SubgraphPortRef {
  subgraph: string;
  side: Side;
  name: string;
}

/** Moves what is wired or set on a port of some nodes to another name, or drops it. */
function repoint(
  graph: Graph,
  isOwner: (node: GraphNode) => boolean,
  side: Side,
  from: string,
  to?: string,
): void {
  const owners = new Set(Object.keys(graph.nodes).filter((id) => isOwner(graph.nodes[id]!)));
  if (side === 'inputs') {
    for (const node of owners) {
      if (to !== undefined)
        setInput(graph, { node, port: to }, inputAt(graph, { node, port: from }));
      setInput(graph, { node, port: from });
    }
    return;
  }
  for (const link of linksOf(graph)) {
    if (!owners.has(link.from.node) || link.from.port !== from) continue;
    if (to === undefined) setInput(graph, link.to);
    else connect(graph, { node: link.from.node, port: to }, link.to);
  }
}

function repointUses(doc: GraphDocument, ref: SubgraphPortRef, to?: string): void {
  const { subgraph: id, side, name } = ref;
  const subgraph = own(doc.subgraphs, id);
  if (!subgraph) return;
  // Seen from inside, an input is an output of the Inputs node, and the other way round.
  const [type, inner] =
    side === 'inputs' ? [SUBGRAPH_INPUT, 'outputs' as const] : [SUBGRAPH_OUTPUT, 'inputs' as const];
  repoint(subgraph, (node) => node.type === type, inner, name, to);
  for (const graph of graphsOf(doc)) {
    repoint(graph, (node) => subgraphIdOf(node) === id, side, name, to);
  }
}

export function addPort(doc: GraphDocument, ref: SubgraphPortRef, port: SubgraphPort): string {
  const ports = own(doc.subgraphs, ref.subgraph)?.[ref.side] ?? {};
  const name = freshKey(ports, ref.name, '');
  ports[name] = port;
  return name;
}

export function removePort(doc: GraphDocument, ref: SubgraphPortRef): void {
  repointUses(doc, ref);
  delete own(doc.subgraphs, ref.subgraph)?.[ref.side][ref.name];
}

/** Returns the name that the port got, which has a number if `wanted` was taken. */
export function renamePort(doc: GraphDocument, ref: SubgraphPortRef, wanted: string): string {
  const subgraph = own(doc.subgraphs, ref.subgraph);
  if (!subgraph || wanted === ref.name) return ref.name;
  const name = freshKey(subgraph[ref.side], wanted, '');
  repointUses(doc, ref, name);
  subgraph[ref.side] = renameKey(subgraph[ref.side], ref.name, name);
  return name;
}

export function movePortUp(
  doc: GraphDocument,
  { subgraph: id, side, name }: SubgraphPortRef,
): void {
  const subgraph = own(doc.subgraphs, id);
  const ports = Object.entries(subgraph?.[side] ?? {});
  const index = ports.findIndex(([key]) => key === name);
  if (!subgraph || index < 1) return;
  ports.splice(index - 1, 0, ...ports.splice(index, 1));
  subgraph[side] = Object.fromEntries(ports);
}
