import { isWire, own, SUBGRAPH_PREFIX, wireSource } from './document.ts';
import type { Graph, GraphDocument, GraphNode } from './document.ts';

export interface PortRef {
  node: string;
  port: string;
}

/** A wire, seen from outside the node that holds it. */
export interface Link {
  from: PortRef;
  to: PortRef;
}

export function linksInto(id: string, node: GraphNode | undefined): Link[] {
  return Object.entries(node?.inputs ?? {}).flatMap(([port, input]) => {
    if (!isWire(input)) return [];
    const source = wireSource(input);
    return [{ from: { node: source.node, port: source.output }, to: { node: id, port } }];
  });
}

export function linksOf(graph: Graph): Link[] {
  return Object.entries(graph.nodes).flatMap(([id, node]) => linksInto(id, node));
}

/** The start, and all that can be reached from it by following `next`. */
export function reachable<T>(start: Iterable<T>, next: (item: T) => Iterable<T>): Set<T> {
  const found = new Set(start);
  // A Set's iterator also visits what is added on the way.
  for (const item of found) for (const neighbour of next(item)) found.add(neighbour);
  return found;
}

export function groupBy<T, Key>(items: Iterable<T>, keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** The nodes, and all that they read (`from`) or that read them (`to`), along the given links. */
export function follow(
  links: readonly Link[],
  ids: Iterable<string>,
  towards: keyof Link,
): Set<string> {
  const leaving = groupBy(links, (link) => link[towards === 'to' ? 'from' : 'to'].node);
  return reachable(ids, (id) => leaving.get(id)?.map((link) => link[towards].node) ?? []);
}

/** The id of the subgraph that a node is an instance of, or that it repeats. */
export function subgraphIdOf({ type, inputs }: GraphNode): string | undefined {
  if (type.startsWith(SUBGRAPH_PREFIX)) return type.slice(SUBGRAPH_PREFIX.length);
  const repeated = own(inputs, 'subgraph');
  return typeof repeated === 'string' && repeated !== '' ? repeated : undefined;
}

/** The subgraphs that a graph uses, at any depth. */
export function subgraphsUsedBy(graph: Graph, doc: GraphDocument): Set<string> {
  const direct = (inner: Graph | undefined): string[] =>
    Object.values(inner?.nodes ?? {})
      .flatMap((node) => subgraphIdOf(node) ?? [])
      .filter((id) => own(doc.subgraphs, id));
  return reachable(direct(graph), (id) => direct(own(doc.subgraphs, id)));
}

export function graphsOf(doc: GraphDocument): Graph[] {
  return [doc, ...Object.values(doc.subgraphs ?? {})];
}

export function nodesOf(doc: GraphDocument): GraphNode[] {
  return graphsOf(doc).flatMap((graph) => Object.values(graph.nodes));
}
