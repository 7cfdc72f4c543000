import type { Point } from '../../graph/document.ts';
import { camera } from '../state/camera.svelte.ts';
import { editor } from '../state/editor.svelte.ts';
import { overlays } from '../state/overlays.svelte.ts';
import { countOf } from '../model/selection.ts';
import { keyOwner } from '../ui/key-owner.ts';
import type { KeyOwner } from '../ui/key-owner.ts';
import { isTyping, matchesKeys } from '../ui/keys.ts';
import { nudge } from './arranging.ts';
import { copyText, cutText, pasteText } from './clipboard.ts';
import type { Command } from './command.ts';
import { commands, isEnabled } from './commands.ts';
import { focusCanvas, selectNeighbour } from './navigation.ts';

const NUDGE = 16;
const ARROWS: Record<string, Point> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
/** Keys that a focused control has its own use for. */
const CONTROL_KEYS = ['Enter', ' ', 'Home'];

/** Space pans while it is held, and opens the search only if it comes up without having done so. */
export const spaceBar = { isHeld: false, hasPanned: false };

/** Whether the focus is where a click left it, rather than where Tab took it. */
let isFocusFromClick = false;

export function onPointerDown(): void {
  isFocusFromClick = true;
}

function isOnCanvas({ target }: Event): boolean {
  return target === camera.pane || target === document.body;
}

/** With the pointer over the canvas, Space is not meant for the button that was last clicked. */
function isStraySpace({ key, target }: KeyboardEvent): boolean {
  return key === ' ' && isFocusFromClick && !!camera.pointer && !isTyping(target);
}

/** A dialog that is still loading has the keys already. */
function ownerOf(event: Event): KeyOwner | undefined {
  return overlays.dialog ? 'overlay' : keyOwner(event);
}

/** Whether a shortcut gets past what has the keys. */
function reachesGraph(command: Command, event: KeyboardEvent, owner?: KeyOwner): boolean {
  if (!owner || command.whileTyping) return true;
  const { undo, redo, deselect, selectAll, dissolve } = commands;
  if (owner === 'popover') return command === undo || command === redo;
  if (owner === 'text') {
    const target = event.target as Element;
    // A field with nothing left to commit has nothing of its own to undo.
    if (command === undo) return target.matches('[data-settled]');
    return command === deselect && !document.querySelector('.popover');
  }
  // On anything that looks like a field, these are an attempt to clear it.
  if ([selectAll, commands.delete, dissolve].includes(command)) return false;
  // Letters choose among a list's options.
  return owner === 'control' || event.ctrlKey || event.metaKey;
}

function onCanvasKey(event: KeyboardEvent): boolean {
  if (event.ctrlKey || event.metaKey || event.altKey) return false;
  const direction = ARROWS[event.key];
  if (event.key === ' ') {
    if (!event.repeat) Object.assign(spaceBar, { isHeld: true, hasPanned: false });
  } else if (!direction) return false;
  else if (!event.shiftKey) selectNeighbour(direction);
  else if (countOf(editor.selection) > 0) nudge([direction[0] * NUDGE, direction[1] * NUDGE]);
  else camera.panBy(-direction[0] * 4 * NUDGE, -direction[1] * 4 * NUDGE);
  return true;
}

export function onKeyDown(event: KeyboardEvent): void {
  const owner = ownerOf(event);
  if (event.defaultPrevented || event.isComposing || owner === 'overlay') return;
  if (event.key === 'Tab') isFocusFromClick = false;
  if (owner !== 'popover') {
    if (isStraySpace(event)) focusCanvas();
    if ((isOnCanvas(event) || isStraySpace(event)) && onCanvasKey(event))
      return event.preventDefault();
  }
  if (!isOnCanvas(event) && CONTROL_KEYS.includes(event.key)) return;

  const command = Object.values(commands).find(({ keys }) =>
    keys?.some((each) => matchesKeys(event, each)),
  );
  if (!command || command.native) return;
  const { target } = event;
  if (!reachesGraph(command, event, owner)) {
    // The browser would select all the text of the page.
    if (command === commands.selectAll && owner !== 'text') event.preventDefault();
    return;
  }

  event.preventDefault();
  if (!isEnabled(command) || (event.repeat && !command.repeats)) return;
  if (!isTyping(target)) return void command.run();
  // Leaving a field commits its text, which must come before saving or exporting.
  (target as HTMLElement).blur();
  setTimeout(() => command.run());
}

export function onKeyUp(event: KeyboardEvent): void {
  if (event.key !== ' ' || !spaceBar.isHeld) return;
  spaceBar.isHeld = false;
  if (!spaceBar.hasPanned) commands.add.run();
}

export function onClipboard(event: ClipboardEvent): void {
  const { type, clipboardData } = event;
  const owner = ownerOf(event);
  // Copying changes nothing, so it still takes the selected nodes after a control was used.
  const isForGraph = !owner || (type === 'copy' && (owner === 'control' || owner === 'list'));
  if (event.defaultPrevented || !clipboardData || !isForGraph) return;
  if (type === 'paste') {
    const text = clipboardData.getData('text/plain');
    if (clipboardData.files.length > 0 || text === '') return;
    void pasteText(text);
  } else {
    const isTextSelected =
      document.activeElement !== camera.pane && getSelection()?.isCollapsed === false;
    const text = isTextSelected ? undefined : type === 'cut' ? cutText() : copyText();
    if (text === undefined) return;
    clipboardData.setData('text/plain', text);
  }
  event.preventDefault();
}
