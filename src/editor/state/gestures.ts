/**
 * Tells one press of a button or key from the next. All edits during a press are one undo step,
 * so no control has to say where its drag begins and ends.
 */
export class Gestures {
  /** A new object for each press, and nothing between presses. */
  current: object | undefined;

  constructor(window: Window | undefined, onPointer?: (isDown: boolean) => void) {
    let isPointerDown = false;
    const setDown = (isDown: boolean): void => {
      isPointerDown = isDown;
      onPointer?.(isDown);
    };
    const begin = (): void => void (this.current = {});
    const endSoon = (): void => {
      // The handlers of this same release may still edit.
      const ending = this.current;
      setTimeout(() => this.current === ending && (this.current = undefined));
    };
    const listen = <Type extends keyof WindowEventMap>(
      type: Type,
      handle: (event: WindowEventMap[Type]) => unknown,
    ): void => window?.addEventListener(type, handle, { capture: true });

    listen('pointerdown', () => {
      setDown(true);
      begin();
    });
    for (const type of ['pointerup', 'pointercancel', 'contextmenu'] as const) {
      listen(type, (event) => {
        setDown(false);
        if (event.type !== 'contextmenu') endSoon();
      });
    }
    // A native menu takes the release of the press that opened it.
    listen('pointermove', ({ buttons }) => setDown(isPointerDown && buttons !== 0));
    listen('keydown', (event) => isPointerDown || event.repeat || begin());
    listen('keyup', () => isPointerDown || endSoon());
  }

  /** Runs `work` as part of the present press, or as one of its own. */
  during(work: () => void): void {
    const outer = this.current;
    this.current ??= {};
    try {
      work();
    } finally {
      this.current = outer;
    }
  }
}
