/** Turns a built-in compound node into a subgraph of the document that draws the same picture. */
import { produce } from 'immer';
import type { Library, NodeDefinition } from '../../definition/node.ts';
import { literalDefault, portLabel } from '../../definition/ports.ts';
import type { OutputPort, SettingInput, WiredInput } from '../../definition/ports.ts';
import { copyOf } from '../../graph/editing/clipboard.ts';
import { isParameterLink, own, SUBGRAPH_INPUT, SUBGRAPH_PREFIX } from '../../graph/document.ts';
import type { Graph, GraphDocument, Subgraph, SubgraphPort } from '../../graph/document.ts';
import {
  addNode,
  addNote,
  connect,
  inputAt,
  offsetPoint,
  setInput,
} from '../../graph/editing/edits.ts';
import { NODE, NOTE } from '../../graph/layout/boxes.ts';
import { addSubgraph } from '../../graph/editing/grouping.ts';
import { exposeInput } from '../../graph/editing/parameters.ts';
import { linksOf } from '../../graph/links.ts';
import type { PortRef } from '../../graph/links.ts';
import { isEqual } from '../../graph/editing/diff.ts';
import { definitionIn } from './node-shape.ts';
import { enterNode, graphIn, resolveScope, settingsOf, titleOf } from './scope.ts';
import type { Scope } from './scope.ts';
import { placesOfSetting } from './setting-places.ts';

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

/**
 * A subgraph has no settings, so one moves to the inner nodes that it was handed to, if that is all
 * it did. Returns a sentence on what became of it.
 */
function moveSetting(
  draft: GraphDocument,
  [outer, inner]: [Scope, Scope],
  subgraph: Subgraph,
  here: PortRef,
  readers: PortRef[],
): string {
  const definition = inner.boundary as NodeDefinition;
  const port = definition.inputs[here.port] as SettingInput;
  const label = portLabel(here.port, port);
  const settings = settingsOf(outer.graph.nodes[here.node]!, definition, outer.doc);
  const value = settings[here.port]!;
  const handed = placesOfSetting(definition, settings, here.port, port.control);
  const places = [...readers, ...(handed ?? [])];

  let given = inputAt(outer.graph, here);
  if (!handed || places.length === 0) {
    for (const reader of readers) setInput(subgraph, reader, copyOf(value));
    const exposed = isParameterLink(given) ? ', and no parameter sets it' : '';
    return `${label} is now fixed${exposed}: it chose which nodes are here.`;
  }
  if (places.length > 1 && !isParameterLink(given)) {
    const parameter = { type: 'setting' as const, value: copyOf(value), label };
    given = { parameter: exposeInput(draft, subgraph, places[0]!, parameter) };
  }
  for (const place of places) setInput(subgraph, place, copyOf(given ?? value));
  if (isParameterLink(given)) return `${label} is set under Parameters.`;
  const { node } = places[0]!;
  return `${label} is now set on ${titleOf(subgraph.nodes[node]!, definitionIn(inner, node))}.`;
}

/** Returns what became of the node's settings, which a note in the subgraph says too. */
function forkInto(draft: GraphDocument, outer: Scope, inner: Scope, id: string): string[] {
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

  const remarks: string[] = [];
  for (const [name, port] of Object.entries(definition.inputs)) {
    const here = { node: id, port: name };
    const given = inputAt(outer.graph, here);
    const readers = linksOf(subgraph)
      .filter(
        ({ from }) => from.port === name && subgraph.nodes[from.node]?.type === SUBGRAPH_INPUT,
      )
      .map((link) => link.to);

    if (port.read === 'setting') {
      remarks.push(moveSetting(draft, [outer, inner], subgraph, here, readers));
      setInput(graph, here);
      continue;
    }
    if (given === undefined && literalDefault(port) === undefined) {
      const readTheSame = readers.every(({ node, port: input }) =>
        isEqual(own(definitionIn(inner, node)?.inputs, input)?.default, port.default),
      );
      const source = readTheSame ? undefined : addDefaultSource(outer.library, graph, id, port);
      if (!source) {
        for (const reader of readers) setInput(subgraph, reader);
        continue;
      }
      connect(graph, source, here);
    }
    subgraph.inputs[name] = asSubgraphPort(port);
  }
  if (remarks.length > 0) {
    const [leftmost] = Object.values(subgraph.nodes)
      .map(({ at }) => at ?? ([0, 0] as const))
      .sort((a, b) => a[0] - b[0]);
    addNote(subgraph, remarks.join('\n'), offsetPoint(leftmost, [-NOTE.width - 48, 0]));
  }
  graph.nodes[id]!.type = SUBGRAPH_PREFIX + addSubgraph(draft, subgraph);
  return remarks;
}

/**
 * Forks every built-in node along a path. Node ids stay, so the path still leads to the same place.
 * `remarks` gets a sentence for each of their settings.
 */
export function forkAlong(
  doc: GraphDocument,
  library: Library,
  path: readonly string[],
  remarks: string[] = [],
): GraphDocument {
  return path.reduce((next, id, depth) => {
    const outer = resolveScope(next, library, path.slice(0, depth));
    const inner = enterNode(outer, id);
    if (!inner?.isBuiltIn) return next;
    return produce(
      next,
      (draft: GraphDocument) => void remarks.push(...forkInto(draft, outer, inner, id)),
    );
  }, doc);
}
