/** Turns a built-in compound node into a subgraph of the document that draws the same picture. */
import { produce } from 'immer';
import type { Library, NodeDefinition } from '../../definition/node.ts';
import { literalDefault } from '../../definition/ports.ts';
import type { OutputPort, WiredInput } from '../../definition/ports.ts';
import { copyOf } from '../../graph/editing/clipboard.ts';
import { own, SUBGRAPH_INPUT, SUBGRAPH_PREFIX } from '../../graph/document.ts';
import type { Graph, GraphDocument, Input, Subgraph, SubgraphPort } from '../../graph/document.ts';
import { addNode, connect, inputAt, offsetPoint, setInput } from '../../graph/editing/edits.ts';
import { NODE } from '../../graph/layout/boxes.ts';
import { addSubgraph } from '../../graph/editing/grouping.ts';
import { linksOf } from '../../graph/links.ts';
import type { PortRef } from '../../graph/links.ts';
import { isEqual } from '../../graph/editing/diff.ts';
import { definitionIn } from './node-shape.ts';
import { enterNode, graphIn, resolveScope } from './scope.ts';
import type { Scope } from './scope.ts';

/** The part of a port's definition that a subgraph can hold. */
export function asSubgraphPort(port: WiredInput | OutputPort): SubgraphPort {
  const type = port.type === 'T' || port.type === 'any' ? undefined : port.type;
  if (!('read' in port)) return copyOf({ type, label: port.label });
  const { label, min, max, step } = port;
  return copyOf({ type, label, default: literalDefault(port), min, max, step });
}

/** A node that gives what an input reads when nothing is wired to it. */
function addDefaultSource(
  library: Library,
  graph: Graph,
  reader: string,
  { default: fallback }: WiredInput,
): PortRef | undefined {
  if (typeof fallback !== 'object' || !('node' in fallback || 'reads' in fallback)) return;
  const source = 'node' in fallback ? fallback : { node: fallback.reads, inputs: undefined };
  const definition = library.nodes.get(source.node);
  const port = ('output' in source && source.output) || Object.keys(definition?.outputs ?? {})[0];
  if (!definition || port === undefined) return undefined;
  const at = offsetPoint(graph.nodes[reader]?.at, [-NODE.width - 48, -NODE.header - 20]);
  const node = copyOf({ type: source.node, at, inputs: source.inputs, collapsed: true });
  return { node: addNode(graph, node), port };
}

function forkInto(draft: GraphDocument, outer: Scope, inner: Scope, id: string): void {
  const graph = graphIn(draft, outer);
  const definition = inner.boundary as NodeDefinition;
  const outputs = Object.entries(definition.outputs).map(([name, port]) => [
    name,
    asSubgraphPort(port),
  ]);
  const subgraph: Subgraph = {
    name: `${definition.title} copy`,
    inputs: {},
    outputs: Object.fromEntries(outputs),
    ...copyOf(inner.graph),
  };

  for (const [name, port] of Object.entries(definition.inputs)) {
    const here = { node: id, port: name };
    const given = inputAt(outer.graph, here);
    const readers = linksOf(subgraph)
      .filter(
        ({ from }) => from.port === name && subgraph.nodes[from.node]?.type === SUBGRAPH_INPUT,
      )
      .map((link) => link.to);
    const handToReaders = (input?: Input): void =>
      readers.forEach((reader) => setInput(subgraph, reader, input && copyOf(input)));

    if (port.read === 'setting') {
      // A subgraph has no settings, so each is fixed inside at the value that it has now.
      handToReaders(given ?? port.default);
      setInput(graph, here);
      continue;
    }
    if (given === undefined && literalDefault(port) === undefined) {
      const readTheSame = readers.every(({ node, port: input }) =>
        isEqual(own(definitionIn(inner, node)?.inputs, input)?.default, port.default),
      );
      const source = readTheSame ? undefined : addDefaultSource(outer.library, graph, id, port);
      if (!source) {
        handToReaders(undefined);
        continue;
      }
      connect(graph, source, here);
    }
    subgraph.inputs[name] = asSubgraphPort(port);
  }
  graph.nodes[id]!.type = SUBGRAPH_PREFIX + addSubgraph(draft, subgraph);
}

/** Forks every built-in node along a path. Node ids stay, so the path still leads to the same place. */
export function forkAlong(
  doc: GraphDocument,
  library: Library,
  path: readonly string[],
): GraphDocument {
  return path.reduce((next, id, depth) => {
    const outer = resolveScope(next, library, path.slice(0, depth));
    const inner = enterNode(outer, id);
    if (!inner?.isBuiltIn) return next;
    return produce(next, (draft: GraphDocument) => forkInto(draft, outer, inner, id));
  }, doc);
}
