/** Which ports a node shows on the canvas. The tidy script uses this too, so it has no DOM. */
import { definitionOf } from '../../definition/lookup.ts';
import type { Boundary } from '../../definition/lookup.ts';
import type { Library, NodeDefinition } from '../../definition/node.ts';
import { isWire, own } from '../../graph/document.ts';
import type { Graph, GraphDocument, GraphNode } from '../../graph/document.ts';
import type { NodeShape } from '../../graph/geometry.ts';
import { groupBy, linksOf } from '../../graph/links.ts';

export const REROUTE = 'reroute';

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
  return {
    form: node.type === REROUTE ? 'dot' : node.collapsed ? 'collapsed' : 'card',
    inputs: [...new Set([...inputs, ...wired])],
    outputs: [...new Set([...Object.keys(definition?.outputs ?? {}), ...read])],
    picture: node.thumbnail === true,
  };
}
