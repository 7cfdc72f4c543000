export interface DragHandlers {
  /** Called once the pointer has moved further than a click would. */
  start?(event: PointerEvent): void;
  /** `dx` and `dy` are window pixels from where the button went down. */
  move?(event: PointerEvent, dx: number, dy: number): void;
  drop?(event: PointerEvent): void;
  /** The button came up without a drag. */
  click?(event: PointerEvent): void;
  /** Escape was pressed, or the browser took the pointer away. */
  cancel?(): void;
  /** Called last, however it ended. */
  end?(): void;
  cursor?: string;
}

const CLICK_SLACK = 3;

/** Covers the window, so that the cursor stays the same and nothing under it reacts. */
function cursorShield(cursor = 'default'): HTMLElement {
  const shield = document.createElement('div');
  shield.style.cssText = `position: fixed; inset: 0; z-index: 100; cursor: ${cursor}`;
  return shield;
}

/** Follows one pointer from a `pointerdown` event until it is released, anywhere in the window. */
export function drag(down: PointerEvent, handlers: DragHandlers): void {
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  const shield = cursorShield(handlers.cursor);
  let isDragging = false;

  function finish(last: () => void): void {
    listening.abort();
    shield.remove();
    last();
    handlers.end?.();
  }

  function move(event: PointerEvent): void {
    const [dx, dy] = [event.clientX - down.clientX, event.clientY - down.clientY];
    if (!isDragging) {
      if (Math.hypot(dx, dy) <= CLICK_SLACK) return;
      isDragging = true;
      document.body.append(shield);
      handlers.start?.(event);
    }
    handlers.move?.(event, dx, dy);
  }

  const cancel = (): void => finish(() => isDragging && handlers.cancel?.());
  const follow = (type: `pointer${'move' | 'up' | 'cancel'}`, handle: typeof move): void =>
    addEventListener(type, (event) => event.pointerId === down.pointerId && handle(event), options);

  follow('pointermove', move);
  follow('pointerup', (event) => finish(() => handlers[isDragging ? 'drop' : 'click']?.(event)));
  follow('pointercancel', cancel);
  addEventListener(
    'keydown',
    (event) => {
      if (!isDragging) return;
      // No shortcut may edit the document under a gesture.
      event.stopPropagation();
      if (event.key === 'Escape') cancel();
    },
    options,
  );
}
