import { autoUpdate, computePosition, flip, offset, shift } from '@floating-ui/dom';
import type { Placement, ReferenceElement } from '@floating-ui/dom';

/** An element, or a point in the window. */
export type Anchor = Element | { x: number; y: number };

/** Shows a `popover` element beside an anchor, inside the window. Returns its clean-up. */
export function float(element: HTMLElement, anchor: Anchor, placement: Placement): () => void {
  const isElement = anchor instanceof Element;
  const reference: ReferenceElement = isElement
    ? anchor
    : { getBoundingClientRect: () => new DOMRect(anchor.x, anchor.y, 0, 0) };
  // Moved out, so that its events miss the canvas; but all outside a modal dialog is inert.
  const home = (isElement && anchor.closest('dialog, :fullscreen')) || document.body;
  home.append(element);
  element.showPopover();

  const middleware = [
    offset(isElement ? 6 : 0),
    isElement && flip(),
    shift({ padding: 8, crossAxis: true }),
  ];
  const stop = autoUpdate(reference, element, async () => {
    const options = { placement, strategy: 'fixed', middleware } as const;
    const { x, y } = await computePosition(reference, element, options);
    element.style.inset = `${Math.round(y)}px auto auto ${Math.round(x)}px`;
  });
  return () => {
    stop();
    element.remove();
  };
}
