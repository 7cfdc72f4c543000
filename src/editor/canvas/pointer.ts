/** What a press on the canvas starts. Parts of the canvas say what they are in data attributes. */
import { encloses, overlaps, rectBetween } from '../../graph/layout/boxes.ts';
import type { Side } from '../../graph/editing/subgraph-ports.ts';
import { searchNodes } from '../actions/adding.ts';
import { startRenaming } from '../actions/arranging.ts';
import { spaceBar } from '../actions/keyboard.ts';
import { canEnter, enter, focusCanvas, goTo } from '../actions/navigation.ts';
import { addReroute } from '../actions/wires.ts';
import { frameAt, nodeAt } from '../model/placement.ts';
import { toggled } from '../model/selection.ts';
import type { ItemKind } from '../model/selection.ts';
import { camera } from '../state/camera.svelte.ts';
import { editor } from '../state/editor.svelte.ts';
import { board } from '../state/board.svelte.ts';
import { drag } from '../ui/drag.ts';
import { IS_MAC } from '../ui/keys.ts';
import { canvasDrag } from './canvas-drag.ts';
import { openContextMenu } from './context-menu.ts';
import { dragSelection } from './drag-items.ts';
import { dragWire } from './drag-wire.ts';
import { live } from './live.svelte.ts';

function partsAt(event: MouseEvent) {
  const { target } = event;
  const block =
    board.detail === 'blocks' ? nodeAt(board.diagram, camera.toGraph(event)) : undefined;
  const data = (name: string): string | undefined =>
    (target as Element).closest(`[data-${name}]`)?.getAttribute(`data-${name}`) ?? undefined;
  const kind = data('kind') as ItemKind | undefined;
  return {
    item: block ? { kind: 'nodes' as const, id: block.id } : kind && { kind, id: data('id')! },
    wire: board.diagram.wires.get(data('wire') ?? ''),
    socket: data('side') && { node: data('id')!, side: data('side') as Side, port: data('port')! },
    input: data('input'),
    isControl: !!(target as Element).closest('.field, button:not([data-side])'),
  };
}

function pan(down: PointerEvent, isPinching: () => boolean, click?: () => void): void {
  let last = down;
  spaceBar.hasPanned = true;
  drag(down, {
    cursor: 'grabbing',
    click,
    move(event) {
      if (!isPinching()) camera.panBy(event.clientX - last.clientX, event.clientY - last.clientY);
      last = event;
    },
  });
}

function boxSelect(down: PointerEvent, adds: boolean, click: () => void): void {
  const [start, before] = [camera.toGraph(down), editor.selection];
  canvasDrag(down, {
    click,
    move(at) {
      const box = (live.box = rectBetween(start, at));
      const within = (kind: ItemKind, test: typeof overlaps): string[] => [
        ...(adds ? before[kind] : []),
        ...[...board.diagram[kind].values()]
          .filter(({ rect }) => test(box, rect))
          .map(({ id }) => id),
      ];
      editor.select({
        nodes: within('nodes', overlaps),
        notes: within('notes', overlaps),
        frames: within('frames', encloses),
      });
    },
    cancel: () => editor.select(before),
    end: () => (live.box = undefined),
  });
}

export function onPointerDown(down: PointerEvent, isPinching: () => boolean): void {
  const { item, wire, socket, input, isControl } = partsAt(down);
  const selectAlone = (): void =>
    editor.select(item ? { [item.kind]: [item.id] } : { wire: wire?.to });
  const isSelected = item && editor.selection[item.kind].has(item.id);
  const adds = down.shiftKey || down.metaKey || down.ctrlKey;

  if (down.button === 2 || (IS_MAC && down.ctrlKey)) {
    return pan(down, isPinching, () => {
      if (!isSelected || isControl) selectAlone();
      openContextMenu(camera.toGraph(down), input);
    });
  }
  if (down.button === 1 || spaceBar.isHeld) return pan(down, isPinching);
  if (down.button !== 0) return;
  if (isControl) return void (isSelected || selectAlone());
  if (socket) return dragWire(down, socket);
  if (!item) {
    if (down.pointerType === 'touch') return pan(down, isPinching, selectAlone);
    return boxSelect(down, adds, () => adds || selectAlone());
  }

  const toggle = (): void => editor.select(toggled(editor.selection, item.kind, item.id));
  if (!isSelected) (adds ? toggle : selectAlone)();
  // Pressing one of several keeps them all, so that they can be dragged together.
  dragSelection(
    down,
    item.kind === 'nodes' ? item.id : undefined,
    () => isSelected && (adds ? toggle : selectAlone)(),
  );
}

/** The focus stays on the canvas, so that Delete after dragging a slider deletes the node. */
export function onMouseDown(event: MouseEvent): void {
  if ((event.target as Element).closest('input, textarea, select')) return;
  event.preventDefault();
  focusCanvas();
}

export function onDoubleClick(event: MouseEvent): void {
  const { item, wire, socket, isControl } = partsAt(event);
  const at = camera.toGraph(event);
  if (isControl || socket) return;
  const frame = board.detail === 'controls' || item ? undefined : frameAt(board.diagram, at);
  if (frame) goTo(editor.scope.path, { frames: [frame.id] });
  else if (wire) addReroute(wire, at);
  else if (!item) searchNodes(at);
  else if (board.detail !== 'controls') goTo(editor.scope.path, { [item.kind]: [item.id] });
  else if (item.kind === 'nodes' && canEnter(item.id)) enter(item.id);
  else startRenaming();
}
