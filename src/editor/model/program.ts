import { isEqual } from '../../graph/diff.ts';
import { own } from '../../graph/document.ts';
import type { Graph, GraphDocument, GraphNode, Subgraph } from '../../graph/document.ts';

function sameEntries<T>(
  a: Record<string, T> = {},
  b: Record<string, T> = {},
  same: (a: T, b: T) => boolean,
): boolean {
  if (a === b) return true;
  const keys = Object.keys(a);
  const isSame = (key: string): boolean => {
    const [left, right] = [a[key]!, own(b, key)];
    return left === right || (right !== undefined && same(left, right));
  };
  return keys.length === Object.keys(b).length && keys.every(isSame);
}

function sameNode(a: GraphNode, b: GraphNode): boolean {
  const sameFlags = a.type === b.type && a.label === b.label && a.bypass === b.bypass;
  return sameFlags && isEqual(a.inputs, b.inputs);
}

function sameGraph(a: Graph, b: Graph): boolean {
  return sameEntries(a.nodes, b.nodes, sameNode);
}

function sameSubgraph(a: Subgraph, b: Subgraph): boolean {
  const samePorts = a.inputs === b.inputs && a.outputs === b.outputs;
  return samePorts && a.name === b.name && sameGraph(a, b);
}

/** Whether two documents compile alike. Places, frames and notes make no difference. */
export function sameProgram(a: GraphDocument, b: GraphDocument): boolean {
  return (
    (['name', 'size', 'parameters', 'assets'] as const).every((key) => a[key] === b[key]) &&
    sameGraph(a, b) &&
    sameEntries(a.subgraphs, b.subgraphs, sameSubgraph)
  );
}
