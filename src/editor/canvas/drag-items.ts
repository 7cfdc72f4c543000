/** Dragging nodes, frames and notes, and new nodes out of the palette. */
import type { Graph, Point } from '../../graph/document.ts';
import { frameOf, moveItems, offsetPoint, setFrame } from '../../graph/editing/edits.ts';
import { centerOf, grow, NODE, overlaps } from '../../graph/layout/boxes.ts';
import type { Rect } from '../../graph/layout/boxes.ts';
import { ADD_NODE, addEntry, createNode } from '../actions/adding.ts';
import { duplicateInto, wholeSelection } from '../actions/arranging.ts';
import { focusCanvas } from '../actions/navigation.ts';
import { insertOnWire, passageThrough } from '../actions/wires.ts';
import type { Entry } from '../model/catalog.ts';
import { frameAt, snap } from '../model/placement.ts';
import type { Diagram, WireItem } from '../model/diagram.ts';
import { distanceToPath } from '../model/wire-path.ts';
import { isWired } from '../model/wiring.ts';
import { camera } from '../state/camera.svelte.ts';
import { editor } from '../state/editor.svelte.ts';
import { board } from '../state/board.svelte.ts';
import { canvasDrag, isOverCanvas } from './canvas-drag.ts';
import { live } from './live.svelte.ts';

/** In window pixels. */
const SNAP_REACH = 5;
const WIRE_REACH = 18;
/** How far past its frame's edge a node stretches it before the frame lets go. */
const FRAME_HOLD = 32;

/** The wire that the selected node is over, if the node has no wires and could go into it. */
function wireUnder(pointer: Point): WireItem | undefined {
  const { diagram } = board;
  const item = diagram.nodes.get(editor.activeNode ?? '');
  if (!item || item.read.length > 0) return undefined;
  if (item.shape.inputs.some((port) => isWired(item, { side: 'inputs', port }))) return undefined;
  const distance = ({ path }: WireItem): number =>
    Math.min(distanceToPath(path, pointer), distanceToPath(path, centerOf(item.rect)));
  return [...diagram.wires.values()]
    .filter(
      (wire) => distance(wire) < WIRE_REACH / camera.zoom && passageThrough(diagram, item, wire),
    )
    .sort((a, b) => distance(a) - distance(b))[0];
}

function dropOnWire(label: string): void {
  const [wire, id] = [board.diagram.wires.get(live.wireUnderNode ?? ''), editor.activeNode];
  if (wire && id !== undefined) editor.edit(label, (graph) => insertOnWire(graph, id, wire));
}

/** Nodes that move without all of their frame go where the grabbed one goes. */
function reframe(
  graph: Graph,
  before: Diagram,
  moved: ReadonlySet<string>,
  grabbed: string,
  rect: Rect,
): void {
  const staying = [...before.frames].filter(
    ([, { frame }]) => !frame.nodes.every((id) => moved.has(id)),
  );
  const frames = new Map(staying);
  const isLoose = (id: string): boolean =>
    frameOf(graph, id) === undefined || frames.has(frameOf(graph, id)!);
  if (!isLoose(grabbed)) return;
  const home = frames.get(frameOf(graph, grabbed) ?? '');
  const isHeld = home && overlaps(grow(home.rect, FRAME_HOLD), rect);
  const target = frameAt({ ...before, frames }, centerOf(rect)) ?? (isHeld ? home : undefined);
  if (target !== home) setFrame(graph, [...moved].filter(isLoose), target?.id);
}

/** Moves the selection, or with Alt a copy of it. `grabbed` is the node under the pointer. */
export function dragSelection(
  down: PointerEvent,
  grabbed: string | undefined,
  click: () => void,
): void {
  const [before, selection, start] = [board.diagram, wholeSelection(), camera.toGraph(down)];
  const label = down.altKey ? 'Duplicate' : 'Move';
  const rect = before.nodes.get(grabbed ?? '')?.rect;
  const guides = [...before.nodes.values()]
    .filter((item) => !selection.nodes.has(item.id) && overlaps(item.rect, camera.visible))
    .map((item) => item.rect);

  canvasDrag(down, {
    cursor: 'grabbing',
    click,
    move(at, event) {
      let by: Point = [at[0] - start[0], at[1] - start[1]];
      const movedRect = (from: Rect): Rect => ({ ...from, x: from.x + by[0], y: from.y + by[1] });
      const snaps = rect && !event.ctrlKey && !event.metaKey;
      if (snaps) by = offsetPoint(by, snap(movedRect(rect), guides, SNAP_REACH / camera.zoom));
      // Each move is made from the start, so that passing over a frame leaves no trace.
      editor.revertGesture(label);
      editor.edit(label, (graph) => {
        const copies = down.altKey ? duplicateInto(graph, selection, by) : undefined;
        if (!copies) moveItems(graph, selection, by);
        const held = copies ? copies.renamed.get(grabbed ?? '') : grabbed;
        const moved = new Set(copies?.nodes ?? selection.nodes);
        if (rect && held !== undefined) reframe(graph, before, moved, held, movedRect(rect));
        return copies;
      });
      live.wireUnderNode = wireUnder(at)?.id;
    },
    drop: () => dropOnWire(label),
    cancel: () => editor.revertGesture(label),
    end: () => (live.wireUnderNode = undefined),
  });
}

/** The node is in the graph from the moment that the pointer is over the canvas. */
export function dragEntry(down: PointerEvent, entry: Entry): void {
  const before = board.diagram;
  const move = (at: Point, event: PointerEvent): void => {
    editor.revertGesture(ADD_NODE);
    live.wireUnderNode = undefined;
    if (!isOverCanvas(event)) return;
    editor.edit(ADD_NODE, (graph, doc) => {
      const id = createNode(
        graph,
        doc,
        entry,
        offsetPoint(at, [-NODE.width / 2, -NODE.header / 2]),
      );
      setFrame(graph, [id], frameAt(before, at)?.id);
      return { nodes: [id] };
    });
    live.wireUnderNode = wireUnder(at)?.id;
  };
  const drop = (): void => {
    dropOnWire(ADD_NODE);
    focusCanvas();
  };
  canvasDrag(
    down,
    {
      cursor: 'grabbing',
      move,
      drop,
      click: () => addEntry(entry, centerOf(camera.visible)),
      cancel: () => editor.revertGesture(ADD_NODE),
      end: () => (live.wireUnderNode = undefined),
    },
    false,
  );
}
