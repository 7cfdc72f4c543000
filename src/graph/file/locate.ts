/** Where in a file's text the compiler's diagnostics belong. */
import type { Diagnostic } from '../diagnostic.ts';
import { own, SUBGRAPH_PREFIX } from '../document.ts';
import type { Graph, GraphDocument, GraphNode } from '../document.ts';
import { parseJson } from './parse-json.ts';
import type { KeyPath } from './parse-json.ts';
import { decodeText } from './parse-text.ts';
import type { Source } from './parse-text.ts';

/** The subgraph that a node is an instance of, or repeats. */
function subgraphOf({ type, inputs }: GraphNode): string {
  if (type.startsWith(SUBGRAPH_PREFIX)) return type.slice(SUBGRAPH_PREFIX.length);
  return typeof inputs?.subgraph === 'string' ? inputs.subgraph : '';
}

/** A path into a built-in node ends at that node, since the file holds no more of it. */
function keysOf({ path = [], port, parameter, code }: Diagnostic, doc: GraphDocument): KeyPath {
  if (parameter !== undefined) return ['parameters', parameter, 'value'];
  let graph: Graph | undefined = doc;
  let [graphKeys, keys]: [KeyPath, KeyPath] = [[], ['nodes']];
  let isFound = false;
  for (const id of path) {
    const node: GraphNode | undefined = own(graph?.nodes, id);
    isFound = !!node;
    // The rounds of a Repeat are steps of the path that the file does not have.
    if (!node) continue;
    keys = [...graphKeys, 'nodes', id];
    graphKeys = ['subgraphs', subgraphOf(node)];
    graph = own(doc.subgraphs, subgraphOf(node));
  }
  if (!isFound) return keys;
  if (code === 'unknown-type') return [...keys, 'type'];
  return port === undefined ? keys : [...keys, 'inputs', port];
}

/** Gives each diagnostic a line and column in `source`, the file that `doc` was read from. */
export function located(
  diagnostics: readonly Diagnostic[],
  doc: GraphDocument,
  source: Source,
): Diagnostic[] {
  if (diagnostics.length === 0) return [];
  const { locate } = parseJson(decodeText(source));
  return diagnostics.map((diagnostic) => ({ ...diagnostic, ...locate(keysOf(diagnostic, doc)) }));
}
