/** The nodes of a document that a picture depends on, also those in its subgraphs. */
import { own } from '../../graph/document.ts';
import type { Graph, GraphDocument, GraphNode } from '../../graph/document.ts';
import { subgraphIdOf } from '../../graph/links.ts';
import type { Plan } from '../../plan/plan.ts';
import { pathsIn } from './plan-facts.ts';

export interface UsedNode {
  id: string;
  node: GraphNode;
  graph: Graph;
  /** The key of `graph` in `subgraphs`, and the instance through which it was reached. */
  subgraph?: string;
  instance?: UsedNode;
}

/** In the order of their code. A node of a subgraph comes once, however many instances it has. */
export function usedNodes(doc: GraphDocument, plan: Plan | undefined): UsedNode[] {
  const found = new Map<string, UsedNode>();
  const follow = (path: readonly string[], place: Omit<UsedNode, 'id' | 'node'>): void => {
    const [id = '', ...rest] = path;
    const node = own(place.graph.nodes, id);
    if (!node) return;
    const key = `${place.subgraph ?? ''}\n${id}`;
    const instance = found.get(key) ?? { ...place, id, node };
    found.set(key, instance);
    const subgraph = subgraphIdOf(node);
    const graph = subgraph === undefined ? undefined : own(doc.subgraphs, subgraph);
    // A path through a Repeat names the round first.
    if (graph) follow(node.type === 'repeat' ? rest.slice(1) : rest, { graph, subgraph, instance });
  };
  for (const path of plan?.passes.flatMap(pathsIn) ?? []) follow(path, { graph: doc });
  return [...found.values()];
}
