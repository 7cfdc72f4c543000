/** Which ports a node shows on the canvas. The tidy script uses this too, so it has no DOM. */
import { definitionOf } from '../../definition/lookup.ts';
import type { Boundary } from '../../definition/lookup.ts';
import type { Library, NodeDefinition } from '../../definition/node.ts';
import { isWire, own, SUBGRAPH_INPUT, SUBGRAPH_OUTPUT } from '../../graph/document.ts';
import type { Graph, GraphDocument, GraphNode } from '../../graph/document.ts';
import type { NodeShape } from '../../graph/layout/boxes.ts';
import { groupBy, linksOf } from '../../graph/links.ts';

export const REROUTE = 'reroute';
/** The spare socket of a subgraph's Inputs and Outputs nodes. Wiring it adds a port. */
export const NEW_PORT = '+';

/** A graph, and all that it takes to know its nodes' definitions. */
export interface GraphContext {
  doc: GraphDocument;
  graph: Graph;
  library: Library;
  boundary?: Boundary;
}

export function definitionIn(
  { doc, graph, library, boundary }: GraphContext,
  id: string,
): NodeDefinition | undefined {
  const node = own(graph.nodes, id);
  return node && definitionOf(node, doc, library, boundary);
}

/** For each node, the outputs that some wire starts from. */
export function readOutputs(graph: Graph): Map<string, string[]> {
  const bySource = groupBy(linksOf(graph), (link) => link.from.node);
  return new Map(
    [...bySource].map(([id, links]) => [id, [...new Set(links.map((link) => link.from.port))]]),
  );
}

/** A wire to a port that the definition lacks still gets a socket, so that it can be seen and moved. */
export function shapeOf(
  node: GraphNode,
  definition: NodeDefinition | undefined,
  read: readonly string[] = [],
): NodeShape {
  const wired = Object.keys(node.inputs ?? {}).filter((name) => isWire(own(node.inputs, name)));
  const inputs = Object.entries(definition?.inputs ?? {})
    .filter(([name, port]) => !port.advanced || wired.includes(name))
    .map(([name]) => name);
  const spareOn = (type: string): string[] => (definition?.id === type ? [NEW_PORT] : []);
  const outputs = Object.keys(definition?.outputs ?? {});
  return {
    form: node.type === REROUTE ? 'dot' : node.collapsed ? 'collapsed' : 'card',
    inputs: [...new Set([...inputs, ...wired, ...spareOn(SUBGRAPH_OUTPUT)])],
    outputs: [...new Set([...outputs, ...read, ...spareOn(SUBGRAPH_INPUT)])],
    picture: node.thumbnail === true,
  };
}
