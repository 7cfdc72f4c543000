/** All that the canvas draws. An item that did not change is the same object as before. */
import type { PortTypes } from '../../compiler/analysis/analyze.ts';
import type { NodeDefinition } from '../../definition/node.ts';
import type { PortType } from '../../definition/ports.ts';
import type { Diagnostic } from '../../graph/diagnostic.ts';
import { isEqual } from '../../graph/editing/diff.ts';
import { own } from '../../graph/document.ts';
import type { Frame, GraphNode, Note, Point } from '../../graph/document.ts';
import { boundsOf, frameAround, nodeSize, noteRect } from '../../graph/layout/boxes.ts';
import type { NodeShape, NodeSize, Rect } from '../../graph/layout/boxes.ts';
import { groupBy } from '../../graph/links.ts';
import type { Link, PortRef } from '../../graph/links.ts';
import type { Side } from '../../graph/editing/subgraph-ports.ts';
import { definitionIn, readOutputs, shapeOf } from './node-shape.ts';
import { titleOf } from './scope.ts';
import type { Scope } from './scope.ts';
import type { WirePath } from './wire-path.ts';

export interface NodeItem {
  id: string;
  node: GraphNode;
  /** Missing for an unknown type. */
  definition?: NodeDefinition;
  title: string;
  shape: NodeShape;
  size: NodeSize;
  rect: Rect;
  types: PortTypes;
  /** The outputs that wires start from. */
  read: readonly string[];
  /** Those inside the node's own graph too, which have no `port`. */
  problems: readonly Diagnostic[];
}

export interface WireItem extends Link {
  id: string;
  path: WirePath;
  type: PortType;
  /** What happens to the value on its way in. */
  conversion?: string;
  isFaulty: boolean;
}

export interface FrameItem {
  id: string;
  frame: Frame;
  rect: Rect;
}

export interface NoteItem {
  id: string;
  note: Note;
  rect: Rect;
}

export interface Diagram {
  nodes: ReadonlyMap<string, NodeItem>;
  wires: ReadonlyMap<string, WireItem>;
  frames: ReadonlyMap<string, FrameItem>;
  notes: ReadonlyMap<string, NoteItem>;
  bounds?: Rect;
  /** While these stay the same, so do the wiring, the types and the problems. */
  basis: readonly unknown[];
}

/** What the compiler knows. */
export interface Facts {
  /** Where they come from. It is the same object for as long as no node or wire comes or goes. */
  analysis?: object;
  portTypes(path: readonly string[]): PortTypes;
  diagnostics: readonly Diagnostic[];
}

export function wireId({ node, port }: PortRef): string {
  return `${node}.${port}`;
}

/** The declared type, or what the compiler made of a generic one. */
export function portType(item: NodeItem, side: Side, name: string): PortType {
  const port = own<{ type: PortType } | object>(item.definition?.[side], name);
  const declared = port && 'type' in port ? port.type : 'any';
  return declared === 'T' || declared === 'any'
    ? (own(item.types[side], name) ?? declared)
    : declared;
}

export function socketPoint({ rect, size }: NodeItem, side: Side, name: string): Point {
  return [rect.x + (side === 'outputs' ? rect.width : 0), rect.y + (size[side].get(name) ?? 0)];
}

function problemsByNode(
  scope: Scope,
  diagnostics: readonly Diagnostic[],
): Map<string | undefined, Diagnostic[]> {
  const depth = scope.compilerPath.length;
  const here = diagnostics
    .filter(({ path }) => path && scope.compilerPath.every((id, index) => path[index] === id))
    .map((found) => (found.path!.length > depth + 1 ? { ...found, port: undefined } : found));
  return groupBy(here, ({ path }) => path![depth]);
}

function placed(item: Omit<NodeItem, 'title' | 'size' | 'rect'>): NodeItem {
  const size = nodeSize(item.shape);
  const [x, y] = item.node.at ?? [0, 0];
  const rect = { x, y, width: size.width, height: size.height };
  return { ...item, title: titleOf(item.node, item.definition), size, rect };
}

/** For a diagram of the same basis, in which only the nodes that were edited need a look. */
function patchedItems({ graph }: Scope, previous: Diagram): Map<string, NodeItem> {
  const items = new Map(previous.nodes);
  for (const old of previous.nodes.values()) {
    const node = graph.nodes[old.id]!;
    if (node !== old.node)
      items.set(old.id, placed({ ...old, node, shape: shapeOf(node, old.definition, old.read) }));
  }
  return items;
}

function nodeItems(
  scope: Scope,
  facts: Facts,
  previous: Diagram | undefined,
): Map<string, NodeItem> {
  const reads = readOutputs(scope.graph);
  const problemsOf = problemsByNode(scope, facts.diagnostics);
  const items = Object.entries(scope.graph.nodes).map(([id, node]): NodeItem => {
    const definition = definitionIn(scope, id);
    const types = facts.portTypes([...scope.compilerPath, id]);
    const [read, problems] = [reads.get(id) ?? [], problemsOf.get(id) ?? []];
    const old = previous?.nodes.get(id);
    // A subgraph's definition is made anew each time, so it is compared by what it says.
    const isSame =
      old?.node === node &&
      (old.definition === definition ||
        isEqual({ ...old.definition, graph: 0 }, { ...definition, graph: 0 })) &&
      isEqual([old.types, old.read, old.problems], [types, read, problems]);

    const shape =
      isSame && old.definition === definition ? old.shape : shapeOf(node, definition, read);
    if (isSame && isEqual(shape, old.shape)) return old;
    return placed({ id, node, definition, shape, types, read, problems });
  });
  return new Map(items.map((item) => [item.id, item]));
}

function keepSame<Item extends { id: string }>(
  items: Item[],
  old?: ReadonlyMap<string, Item>,
): Map<string, Item> {
  return new Map(
    items.map((item) => [item.id, isEqual(old?.get(item.id), item) ? old!.get(item.id)! : item]),
  );
}

/** All but the wires, which are routed around the rest. */
export function buildBoxes(scope: Scope, facts: Facts, previous?: Diagram): Omit<Diagram, 'wires'> {
  const place = JSON.stringify(scope.path);
  const basis = [facts.analysis, facts.diagnostics, place, scope.subgraph ?? scope.doc.subgraphs];
  const isPatched = facts.analysis && previous?.basis.every((part, index) => part === basis[index]);
  const nodes =
    previous && isPatched ? patchedItems(scope, previous) : nodeItems(scope, facts, previous);
  const frameItems = Object.entries(scope.graph.frames ?? {}).flatMap(([id, frame]) => {
    const rect = frameAround(frame.nodes.flatMap((member) => nodes.get(member)?.rect ?? []));
    return rect ? [{ id, frame, rect }] : [];
  });
  const noteItems = Object.entries(scope.graph.notes ?? {}).map(([id, note]) => ({
    id,
    note,
    rect: noteRect(note),
  }));
  const bounds = boundsOf([...nodes.values(), ...frameItems, ...noteItems].map(({ rect }) => rect));
  const frames = keepSame(frameItems, previous?.frames);
  return {
    nodes,
    frames,
    notes: keepSame(noteItems, previous?.notes),
    bounds,
    basis: previous && isPatched ? previous.basis : basis,
  };
}
