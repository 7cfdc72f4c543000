import type { Point } from '../../graph/document.ts';
import { boundsOf, centerOf } from '../../graph/layout/boxes.ts';
import type { Rect } from '../../graph/layout/boxes.ts';
import { categoryColor } from '../model/categories.ts';
import { neighbour } from '../model/placement.ts';
import { enterNode, locate, resolveScope, titleOf } from '../model/scope.ts';
import type { Scope } from '../model/scope.ts';
import { definitionIn } from '../model/node-shape.ts';
import { countOf, ITEM_KINDS } from '../model/selection.ts';
import type { Selectable } from '../model/selection.ts';
import { camera } from '../state/camera.svelte.ts';
import { editor } from '../state/editor.svelte.ts';
import { overlays } from '../state/overlays.svelte.ts';
import { board } from '../state/board.svelte.ts';
import type { Choice } from '../ui/search.ts';
import { flushSync } from 'svelte';

const READABLE_ZOOM = 0.85;

export function selectionBounds(): Rect | undefined {
  const rects = ITEM_KINDS.flatMap((kind) =>
    [...editor.selection[kind]].flatMap((id) => board.diagram[kind].get(id)?.rect ?? []),
  );
  return boundsOf(rects);
}

export function focusCanvas(): void {
  camera.pane?.focus({ preventScroll: true });
  // A code editor that is left holding the caret would go on taking copy and paste.
  const caret = getSelection();
  if (caret?.anchorNode?.parentElement?.closest('.cm-editor')) caret.removeAllRanges();
}

export function revealSelection(): void {
  const bounds = selectionBounds();
  if (bounds) camera.reveal(bounds);
  focusCanvas();
}

export function fitSelection(): void {
  camera.glide(() => camera.fit(selectionBounds() ?? board.diagram.bounds));
}

/** Goes to some items in any graph, close enough to read them. */
export function goTo(path: readonly string[], items: Selectable): void {
  // The canvas first does what it does on changing graphs, which would undo the move.
  flushSync(() => editor.show(path, items));
  const bounds = selectionBounds();
  const zoom = Math.max(camera.zoom, READABLE_ZOOM);
  if (bounds)
    camera.glide(() =>
      items.frames ? camera.fit(bounds) : camera.centerOn(centerOf(bounds), zoom),
    );
  focusCanvas();
}

/** Goes to the node that a diagnostic, a pass or a line of code names. */
export function goToNode(path: readonly string[]): void {
  const { scope, node } = locate(editor.doc, editor.scope.library, path);
  goTo(scope.path, { nodes: node === undefined ? [] : [node] });
}

export function canEnter(id: string | undefined): boolean {
  return id !== undefined && !!enterNode(editor.scope, id);
}

export function enter(id: string): void {
  editor.show([...editor.scope.path, id]);
  focusCanvas();
}

/** Goes back out to the graph that is `depth` steps in, and selects the node that was left. */
export function leaveTo(depth: number): void {
  const { path } = editor.scope;
  editor.show(path.slice(0, depth), { nodes: path.slice(depth, depth + 1) });
  focusCanvas();
}

export function deselectOrLeave(): void {
  const depth = editor.scope.path.length;
  if (countOf(editor.selection) > 0 || depth === 0) editor.select({});
  else leaveTo(depth - 1);
  focusCanvas();
}

export function selectNeighbour(direction: Point): void {
  const { diagram } = board;
  const bounds = selectionBounds();
  const [x, y] = centerOf(camera.visible);
  const distance = (rect: Rect): number => Math.hypot(centerOf(rect)[0] - x, centerOf(rect)[1] - y);
  const next = bounds
    ? neighbour(diagram, centerOf(bounds), direction)
    : [...diagram.nodes.values()].sort((a, b) => distance(a.rect) - distance(b.rect))[0];
  if (!next) return;
  editor.select({ nodes: [next.id] });
  revealSelection();
}

/** Every node, frame and note of a graph, and of each subgraph that it is the first to use. */
function findable(scope: Scope, seen: Set<string | undefined>): Choice[] {
  const { graph, path, titles } = scope;
  const hint = (kind: string): string => [...titles, kind].join(' › ');
  const nodes = Object.entries(graph.nodes).map(([id, node]) => {
    const definition = definitionIn(scope, id);
    const color = categoryColor(definition?.category);
    const run = (): void => goTo(path, { nodes: [id] });
    return {
      title: titleOf(node, definition),
      hint: hint(id),
      keywords: [id, definition?.title ?? ''],
      color,
      run,
    };
  });
  const frames = Object.entries(graph.frames ?? {}).map(([id, { title }]) => {
    return { title, hint: hint('Frame'), run: () => goTo(path, { frames: [id] }) };
  });
  const notes = Object.entries(graph.notes ?? {}).map(([id, { text }]) => {
    return { title: text, hint: hint('Note'), run: () => goTo(path, { notes: [id] }) };
  });
  seen.add(scope.subgraph);
  const inner = Object.keys(graph.nodes).flatMap((id) => {
    const entered =
      definitionIn(scope, id)?.category === 'subgraph' ? enterNode(scope, id) : undefined;
    return entered && !seen.has(entered.subgraph) ? findable(entered, seen) : [];
  });
  return [...nodes, ...frames, ...notes, ...inner];
}

/** Near the top of the canvas, where a search with no place of its own opens. */
export function topOfCanvas(): { x: number; y: number } {
  const { x, y, width } = camera.visible;
  const top = camera.toWindow([x + width / 2, y]);
  return { x: top.x - 160, y: top.y + 56 };
}

export function findInGraph(): void {
  const { scope } = editor;
  const root = scope.isBuiltIn ? scope : resolveScope(scope.doc, scope.library, []);
  const choices = findable(root, new Set());
  overlays.picker = {
    anchor: topOfCanvas(),
    label: 'Find in graph',
    placeholder: 'Find a node, frame or note…',
    choices,
  };
}
