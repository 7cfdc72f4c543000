import { originIn } from '../../compiler/analysis/scope.ts';
import { isEqual } from '../../graph/editing/diff.ts';
import { own, SUBGRAPH_PREFIX } from '../../graph/document.ts';
import type { Graph, GraphDocument, GraphNode, Subgraph } from '../../graph/document.ts';

export function sameEntries<T>(
  a: Record<string, T> = {},
  b: Record<string, T> = {},
  same: (a: T, b: T, key: string) => boolean,
): boolean {
  if (a === b) return true;
  const keys = Object.keys(a);
  const isSame = (key: string): boolean => {
    const [left, right] = [a[key]!, own(b, key)];
    return left === right || (right !== undefined && same(left, right, key));
  };
  return keys.length === Object.keys(b).length && keys.every(isSame);
}

/** Says whether a changed input may pass. `origin` names it as the compiler does. */
type Excuse = (before: GraphNode, after: GraphNode, port: string, origin: string) => boolean;

function sameNode(a: GraphNode, b: GraphNode, origin: string, excuse?: Excuse): boolean {
  const sameFlags = a.type === b.type && a.label === b.label && a.bypass === b.bypass;
  const sameInput = (port: string): boolean =>
    isEqual(own(a.inputs, port), own(b.inputs, port)) ||
    !!excuse?.(a, b, port, originIn(origin, port));
  return sameFlags && Object.keys({ ...a.inputs, ...b.inputs }).every(sameInput);
}

function sameGraph(a: Graph, b: Graph, origin: string, excuse?: Excuse): boolean {
  return sameEntries(a.nodes, b.nodes, (a, b, id) => sameNode(a, b, originIn(origin, id), excuse));
}

/** Whether two documents compile alike. Places, frames and notes make no difference. */
export function sameProgram(a: GraphDocument, b: GraphDocument, excuse?: Excuse): boolean {
  const sameSubgraph = (a: Subgraph, b: Subgraph, id: string): boolean =>
    (['name', 'inputs', 'outputs'] as const).every((key) => a[key] === b[key]) &&
    sameGraph(a, b, SUBGRAPH_PREFIX + id, excuse);
  return (
    (['name', 'size', 'parameters', 'assets'] as const).every((key) => a[key] === b[key]) &&
    sameGraph(a, b, '', excuse) &&
    sameEntries(a.subgraphs, b.subgraphs, sameSubgraph)
  );
}
