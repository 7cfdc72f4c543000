/** Who a key or a clipboard event is meant for, where that is not the graph. */
import { isTyping } from './keys.ts';

export type KeyOwner = 'overlay' | 'popover' | 'text' | 'list' | 'control';

const CONTROLS = '.field, input, .cm-editor, [role=slider], [role=switch], .stops';

/**
 * What is open has the keys wherever the focus is: the browser drops the focus on the page when the
 * button that had it is disabled or removed.
 */
export function keyOwner(event: Event): KeyOwner | undefined {
  // A clipboard event goes to where text was last selected, which need not have the focus.
  const target = event instanceof KeyboardEvent ? event.target : document.activeElement;
  if (document.querySelector('dialog[open], .popover [role=menu], .popover .picker'))
    return 'overlay';
  if (isTyping(target)) return 'text';
  if (document.querySelector('.popover')) return 'popover';
  if (target instanceof HTMLSelectElement) return 'list';
  return target instanceof Element && target.closest(CONTROLS) ? 'control' : undefined;
}
