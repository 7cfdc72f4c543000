/** Which graph the canvas shows: the document's own, a subgraph, or a built-in node's. */
import { produce } from 'immer';
import { subgraphDefinition } from '../../definition/lookup.ts';
import type { Library, NodeDefinition } from '../../definition/node.ts';
import { literalDefault } from '../../definition/ports.ts';
import { readSetting } from '../../compiler/analysis/literals.ts';
import { copyOf } from '../../graph/editing/clipboard.ts';
import { isParameterLink, own } from '../../graph/document.ts';
import type { Graph, GraphDocument, GraphNode, Literal } from '../../graph/document.ts';
import { subgraphIdOf } from '../../graph/links.ts';
import { definitionIn } from './node-shape.ts';
import type { GraphContext } from './node-shape.ts';
import { placeMissing } from './tidy.ts';

export interface Scope extends GraphContext {
  /** The nodes that were entered, from the top-level graph down. */
  path: readonly string[];
  /** `path` as the compiler has it, which goes through the first round of a Repeat. */
  compilerPath: readonly string[];
  /** A title for each step of `path`. */
  titles: readonly string[];
  /** The key in `subgraphs`, if that is where the graph is. */
  subgraph?: string;
  /** The graph is, or is inside, that of a built-in node, so an edit must fork it first. */
  isBuiltIn: boolean;
}

export function titleOf(node: GraphNode, definition: NodeDefinition | undefined): string {
  return node.label?.trim() || (definition?.title ?? node.type);
}

/** Throws a NodeFault if a setting's value is not one that it takes. */
export function settingsOf(
  node: GraphNode,
  definition: NodeDefinition,
  doc: GraphDocument,
): Record<string, Literal> {
  const entries = Object.entries(definition.inputs).flatMap(([name, port]) => {
    if (port.read !== 'setting') return [];
    const input = own(node.inputs, name);
    const given = isParameterLink(input) ? own(doc.parameters, input.parameter)?.value : input;
    const literal = (given ?? literalDefault(port)) as Literal;
    return [[name, readSetting(literal, port.control, doc)] as const];
  });
  return Object.fromEntries(entries);
}

const builtInGraphs = new Map<string, Graph>();

/** Laid out once, so that its nodes keep their identity while it is looked at. */
function builtInGraph(outer: Scope, node: GraphNode, boundary: NodeDefinition): Graph | undefined {
  try {
    const settings = settingsOf(node, boundary, outer.doc);
    const key = JSON.stringify([boundary.id, settings]);
    if (!builtInGraphs.has(key)) {
      const graph = copyOf(boundary.graph!(settings));
      const placed = produce(graph, (draft: Graph) =>
        placeMissing({ ...outer, graph, boundary }, draft),
      );
      builtInGraphs.set(key, placed);
    }
    return builtInGraphs.get(key);
  } catch {
    // The node shows what is wrong with its settings, and cannot be entered until they are mended.
    return undefined;
  }
}

export function enterNode(outer: Scope, id: string): Scope | undefined {
  const node = own(outer.graph.nodes, id);
  const definition = definitionIn(outer, id);
  if (!node || !definition) return undefined;
  const step = {
    path: [...outer.path, id],
    compilerPath: [...outer.compilerPath, id, ...(definition.role === 'repeat' ? ['round-1'] : [])],
    titles: [...outer.titles, titleOf(node, definition)],
  };

  const subgraph = subgraphIdOf(node);
  const defined = subgraph === undefined ? undefined : own(outer.doc.subgraphs, subgraph);
  if (subgraph !== undefined && defined) {
    const boundary = subgraphDefinition(subgraph, defined);
    return { ...outer, ...step, graph: defined, boundary, subgraph };
  }
  const graph = definition.graph && builtInGraph(outer, node, definition);
  const inner = { boundary: definition, subgraph: undefined, isBuiltIn: true };
  return graph && { ...outer, ...step, ...inner, graph };
}

/** Follows the path as far as it still leads. */
export function resolveScope(doc: GraphDocument, library: Library, path: readonly string[]): Scope {
  let scope: Scope = {
    doc,
    graph: doc,
    library,
    path: [],
    compilerPath: [],
    titles: [],
    isBuiltIn: false,
  };
  for (const id of path) {
    const inner = enterNode(scope, id);
    if (!inner) break;
    scope = inner;
  }
  return scope;
}

/** The deepest node on a path of the compiler's that the user can go to, and the scope that it is in. */
export function locate(
  doc: GraphDocument,
  library: Library,
  path: readonly string[],
): { scope: Scope; node?: string } {
  let scope = resolveScope(doc, library, []);
  for (;;) {
    const node = path[scope.compilerPath.length];
    const inner = node === undefined ? undefined : enterNode(scope, node);
    if (!inner || !own(inner.graph.nodes, path[inner.compilerPath.length] ?? ''))
      return { scope, node };
    scope = inner;
  }
}

/** The scope's graph in a draft of its document. */
export function graphIn(draft: GraphDocument, { subgraph }: Scope): Graph {
  return subgraph === undefined ? draft : draft.subgraphs![subgraph]!;
}
