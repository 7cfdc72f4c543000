/** A fragment is a whole graph file, so it can be pasted into any document, or saved as it is. */
import { isEqual } from './diff.ts';
import {
  FORMAT_VERSION,
  isParameterLink,
  isWire,
  own,
  SUBGRAPH_INPUT,
  SUBGRAPH_OUTPUT,
  SUBGRAPH_PREFIX,
  wireSource,
} from '../document.ts';
import type { Graph, GraphDocument, GraphNode, Input, Point, Subgraph } from '../document.ts';
import { freshKey, moveItems, setInput, wireFrom } from './edits.ts';
import type { Items } from './edits.ts';
import { linksOf, subgraphIdOf, subgraphsUsedBy } from '../links.ts';
import { resourcesUsedBy } from './parameters.ts';
import { serializeDocument } from '../file/serialize.ts';

export type ItemIds = Record<keyof Items, string[]>;

/** Unlike structuredClone, it also reads immer's drafts. */
export function copyOf<T>(value: T): T {
  return JSON.parse(JSON.stringify(value)) as T;
}

export function isBoundary(node: GraphNode | undefined): boolean {
  return node?.type === SUBGRAPH_INPUT || node?.type === SUBGRAPH_OUTPUT;
}

function pick<T>(record: Record<string, T> | undefined, keys: Iterable<string>): Record<string, T> {
  const wanted = new Set(keys);
  return Object.fromEntries(Object.entries(record ?? {}).filter(([key]) => wanted.has(key)));
}

/** A copy of some items, with the frames that they fill. Wires from other nodes are kept. */
export function copyItems(graph: Graph, items: Items): Graph {
  const ids = [...(items.nodes ?? [])].filter((id) => !isBoundary(own(graph.nodes, id)));
  const nodes = pick(graph.nodes, ids);
  const frames = Object.entries(graph.frames ?? {}).filter(
    ([, frame]) => frame.nodes.length > 1 && frame.nodes.every((id) => own(nodes, id)),
  );
  return copyOf({
    nodes,
    frames: { ...Object.fromEntries(frames), ...pick(graph.frames, items.frames ?? []) },
    notes: pick(graph.notes, items.notes ?? []),
  });
}

/** The items alone, with the subgraphs, parameters and assets that they need. */
export function extractFragment(doc: GraphDocument, graph: Graph, items: Items): GraphDocument {
  const copy = copyItems(graph, items);
  for (const { from, to } of linksOf(copy)) if (!own(copy.nodes, from.node)) setInput(copy, to);
  const subgraphs = pick(doc.subgraphs, subgraphsUsedBy(copy, doc));
  const fragment: GraphDocument = { tidewire: FORMAT_VERSION, ...copy, subgraphs };
  const used = resourcesUsedBy({ ...fragment, parameters: doc.parameters });
  const parameters = pick(doc.parameters, used.parameters);
  return { ...fragment, parameters, assets: pick(doc.assets, used.assets) };
}

function mapInputs(node: GraphNode, change: (input: Input) => Input): void {
  const { inputs = {} } = node;
  for (const [port, input] of Object.entries(inputs)) inputs[port] = change(input);
}

/** Adds a copy of `part` to a draft under ids that are free. Returns its nodes' new ids too. */
export function insertItems(
  graph: Graph,
  part: Graph,
  offset: Point,
): ItemIds & { renamed: Map<string, string> } {
  const copy = copyOf(part);
  const addAll = <T>(target: () => Record<string, T>, source: Record<string, T> = {}) =>
    new Map(
      Object.entries(source).map(([id, item]) => {
        const fresh = freshKey(target(), id);
        target()[fresh] = item;
        return [id, fresh];
      }),
    );

  const renamed = addAll(() => graph.nodes, copy.nodes);
  for (const node of Object.values(copy.nodes)) {
    mapInputs(node, (input) => {
      if (!isWire(input)) return input;
      const { node: source, output } = wireSource(input);
      return wireFrom({ node: renamed.get(source) ?? source, port: output });
    });
  }
  for (const frame of Object.values(copy.frames ?? {})) {
    frame.nodes = frame.nodes.flatMap((id) => renamed.get(id) ?? []);
  }
  const added = {
    nodes: [...renamed.values()],
    frames: [...addAll(() => (graph.frames ??= {}), copy.frames).values()],
    notes: [...addAll(() => (graph.notes ??= {}), copy.notes).values()],
  };
  moveItems(graph, added, offset);
  return { ...added, renamed };
}

/** As written in a file, where the order of ports counts and an empty list of frames does not. */
function isSameSubgraph(a: Subgraph, b: Subgraph): boolean {
  const text = (subgraph: Subgraph): string =>
    serializeDocument({ tidewire: FORMAT_VERSION, nodes: {}, subgraphs: { subgraph } });
  return text(a) === text(b);
}

/** The key under which a record holds an equal value, after adding it if need be. */
function adopt<T>(
  record: Record<string, T>,
  key: string,
  value: T,
  joiner = '-',
  isSame: (a: T, b: T) => boolean = isEqual,
): string {
  const stem = (name: string): string => name.replace(/-?\d+$/, '');
  const twin = [key, ...Object.keys(record)].find(
    (other) =>
      stem(other) === stem(key) && Object.hasOwn(record, other) && isSame(record[other]!, value),
  );
  if (twin !== undefined) return twin;
  const fresh = freshKey(record, key, joiner);
  record[fresh] = value;
  return fresh;
}

/**
 * Brings a fragment's subgraphs, parameters and assets into a draft, sharing those that it already
 * has. Returns the fragment's own graph, changed to refer to them.
 */
export function adoptResources(doc: GraphDocument, fragment: GraphDocument): Graph {
  const { nodes, frames, notes, subgraphs, parameters = {}, assets = {} } = copyOf(fragment);
  const keys = { assets: new Map<unknown, string>(), parameters: new Map<string, string>() };
  const subgraphKeys = new Map<string, string>();

  for (const [id, asset] of Object.entries(assets)) {
    keys.assets.set(id, adopt((doc.assets ??= {}), id, asset));
  }
  for (const [name, parameter] of Object.entries(parameters)) {
    parameter.value = keys.assets.get(parameter.value) ?? parameter.value;
    keys.parameters.set(name, adopt((doc.parameters ??= {}), name, parameter, ''));
  }

  function subgraphKey(id: string): string {
    const subgraph = own(subgraphs, id);
    if (subgraph && !subgraphKeys.has(id)) {
      // Set first, so that a subgraph that contains itself ends the descent.
      subgraphKeys.set(id, id);
      relink(subgraph);
      subgraphKeys.set(id, adopt((doc.subgraphs ??= {}), id, subgraph, '-', isSameSubgraph));
    }
    return subgraphKeys.get(id) ?? id;
  }

  function relink(graph: Graph): Graph {
    for (const node of Object.values(graph.nodes)) {
      const id = subgraphIdOf(node);
      mapInputs(node, (input) =>
        isParameterLink(input)
          ? { parameter: keys.parameters.get(input.parameter) ?? input.parameter }
          : (keys.assets.get(input) ?? input),
      );
      if (id === undefined) continue;
      if (node.type.startsWith(SUBGRAPH_PREFIX)) node.type = SUBGRAPH_PREFIX + subgraphKey(id);
      else node.inputs = { ...node.inputs, subgraph: subgraphKey(id) };
    }
    return graph;
  }

  return relink({ nodes, frames, notes });
}

export function pasteFragment(
  doc: GraphDocument,
  graph: Graph,
  fragment: GraphDocument,
  offset: Point,
): ItemIds {
  return insertItems(graph, adoptResources(doc, fragment), offset);
}
