/** What can be done to the selection. */
import { bypassedInput } from '../../compiler/analysis/bypass.ts';
import { copyItems, copyOf, insertItems, isBoundary } from '../../graph/editing/clipboard.ts';
import { isWire, own, SUBGRAPH_PREFIX } from '../../graph/document.ts';
import type { Graph, Point } from '../../graph/document.ts';
import {
  addFrame,
  addNote,
  dissolveNodes,
  frameOf,
  inputAt,
  moveItems,
  offsetPoint,
  removeItems,
  setFrame,
  setInput,
  setOptional,
} from '../../graph/editing/edits.ts';
import type { Items } from '../../graph/editing/edits.ts';
import { boundsOf } from '../../graph/layout/boxes.ts';
import { applyLayout } from '../../graph/layout/layout.ts';
import { subgraphIdOf } from '../../graph/links.ts';
import { dropToClear } from '../model/placement.ts';
import { ITEM_KINDS, soleItem, withFrameMembers } from '../model/selection.ts';
import type { ItemKind, Selection } from '../model/selection.ts';
import { layoutOf } from '../model/tidy.ts';
import { camera } from '../state/camera.svelte.ts';
import { editor } from '../state/editor.svelte.ts';
import { overlays } from '../state/overlays.svelte.ts';
import { board } from '../state/board.svelte.ts';
import { focusCanvas, revealSelection, selectionBounds } from './navigation.ts';

const DUPLICATE_OFFSET: Point = [24, 24];

/** The selection with the nodes of its frames. */
export function wholeSelection(): Selection {
  return withFrameMembers(editor.scope.graph, editor.selection);
}

/** A subgraph keeps its Inputs and Outputs nodes. */
export function removable(nodes: Iterable<string>): string[] {
  return [...nodes].filter((id) => !isBoundary(own(editor.scope.graph.nodes, id)));
}

export function isOutput(id: string): boolean {
  return board.diagram.nodes.get(id)?.definition?.role === 'output';
}

export function selectAll(): void {
  const { nodes, notes } = board.diagram;
  editor.select({ nodes: [...nodes.keys()], notes: [...notes.keys()] });
}

export function deleteSelection(selection: Selection = editor.selection): void {
  editor.edit('Delete', (graph) => {
    if (selection.wire) setInput(graph, selection.wire);
    removeItems(graph, { ...selection, nodes: removable(selection.nodes) });
    return {};
  });
  focusCanvas();
}

export function deleteAndReconnect(): void {
  const { nodes } = board.diagram;
  editor.edit('Delete and reconnect', (graph) => {
    dissolveNodes(graph, removable(editor.selection.nodes), ({ node, port }) => {
      const definition = nodes.get(node)?.definition;
      const type = own(definition?.outputs, port)?.type ?? 'any';
      const through = definition && bypassedInput(graph.nodes[node]!, definition, type);
      const input = through === undefined ? undefined : inputAt(graph, { node, port: through });
      return isWire(input) ? copyOf(input) : undefined;
    });
    return {};
  });
  focusCanvas();
}

/** The copies read what the originals read. */
export function duplicateInto(
  graph: Graph,
  selection: Selection,
  offset: Point,
): ReturnType<typeof insertItems> {
  const nodes = [...selection.nodes].filter((id) => !isOutput(id));
  const copies = insertItems(graph, copyItems(graph, { ...selection, nodes }), offset);
  for (const [original, copy] of copies.renamed) {
    if (frameOf(graph, copy) === undefined) setFrame(graph, [copy], frameOf(graph, original));
  }
  return copies;
}

/** A recipe that moves the selection down until it covers no other node. */
export function clearOthers(graph: Graph): void {
  const [bounds, { selection }] = [selectionBounds(), editor];
  if (bounds) moveItems(graph, selection, [0, dropToClear(board.diagram, bounds, selection.nodes)]);
}

export function duplicateSelection(): void {
  const selection = wholeSelection();
  editor.edit(
    'Duplicate',
    (graph) => duplicateInto(graph, selection, DUPLICATE_OFFSET),
    clearOthers,
  );
  revealSelection();
}

const FLAG_LABELS = { bypass: 'Bypass', collapsed: 'Collapse', thumbnail: 'Show thumbnail' };
export type Flag = keyof typeof FLAG_LABELS;

export function allHave(flag: Flag, ids: Iterable<string> = editor.selection.nodes): boolean {
  const nodes = [...ids].map((id) => own(editor.scope.graph.nodes, id));
  return nodes.length > 0 && nodes.every((node) => node?.[flag]);
}

export function toggleFlag(flag: Flag, ids: Iterable<string> = editor.selection.nodes): void {
  const nodes = flag === 'bypass' ? removable(ids).filter((id) => !isOutput(id)) : [...ids];
  const value = allHave(flag, nodes) ? undefined : true;
  editor.edit(FLAG_LABELS[flag], (graph) =>
    nodes.forEach((id) => setOptional(graph.nodes[id]!, flag, value)),
  );
}

export function nudge(by: Point): void {
  const selection = wholeSelection();
  editor.edit('Move', (graph) => moveItems(graph, selection, by));
  revealSelection();
}

export function frameSelection(): void {
  const { nodes } = wholeSelection();
  editor.edit('Add frame', (graph) => ({ frames: [addFrame(graph, nodes, 'Frame')] }));
  startRenaming();
}

export function unframeSelection(): void {
  const { nodes } = wholeSelection();
  editor.edit('Take out of frame', (graph) => setFrame(graph, nodes));
}

export function addNoteAt(at: Point = camera.cursor()): void {
  editor.edit('Add note', (graph) => ({
    notes: [addNote(graph, 'Note', offsetPoint(at, [0, 0]))],
  }));
  startRenaming();
}

export function renamable(): { kind: ItemKind; id: string } | undefined {
  const kind = ITEM_KINDS.find((each) => soleItem(editor.selection, each) !== undefined);
  return kind && { kind, id: soleItem(editor.selection, kind)! };
}

export function startRenaming(): void {
  if (board.detail === 'blocks') camera.fit(selectionBounds());
  revealSelection();
  overlays.renaming = renamable();
}

export function rename(kind: ItemKind, id: string, text: string): void {
  const ownTitle = board.diagram.nodes.get(id)?.definition?.title;
  editor.edit(kind === 'notes' ? 'Edit note' : 'Rename', (graph, doc) => {
    const [node, frame, note] = [own(graph.nodes, id), own(graph.frames, id), own(graph.notes, id)];
    const name = text.trim();
    if (kind === 'nodes' && node) {
      // An instance with no label of its own shows its subgraph's name, so that is what was edited.
      const isUnlabelled = node.type.startsWith(SUBGRAPH_PREFIX) && node.label === undefined;
      const subgraph = isUnlabelled ? own(doc.subgraphs, subgraphIdOf(node) ?? '') : undefined;
      if (subgraph) subgraph.name = name || subgraph.name;
      else setOptional(node, 'label', name && name !== ownTitle ? name : undefined);
    }
    if (kind === 'frames' && frame) frame.title = name;
    if (kind === 'notes' && note) note.text = text;
  });
}

function cornerOf({ nodes = [] }: Items): Point {
  const bounds = boundsOf([...nodes].map((id) => board.diagram.nodes.get(id)!.rect));
  return [bounds?.x ?? 0, bounds?.y ?? 0];
}

/** Lays out the selection where it is, or the whole graph if fewer than two nodes are selected. */
export function tidy(): void {
  const selection = wholeSelection();
  const some = selection.nodes.size > 1 ? [...selection.nodes] : undefined;
  const layout = layoutOf(editor.scope, some);
  const [x, y] = cornerOf(selection);
  const places = [...layout.nodes.values()];
  const origin: Point = some
    ? [x - Math.min(...places.map(([left]) => left)), y - Math.min(...places.map(([, top]) => top))]
    : [0, 0];
  editor.edit('Tidy', (graph) => applyLayout(graph, layout, origin));
  if (!some) camera.fit(board.diagram.bounds);
}
