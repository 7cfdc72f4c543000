import { RESTING_POINTER } from './player.ts';
import type { PointerState } from './player.ts';

/** Follows the pointer over an element, in uv. */
export class PointerTracker {
  state = RESTING_POINTER;
  private position: PointerState['position'] | undefined;
  /** Where it was at the frame before; nothing just after it has entered. */
  private lastPosition: PointerState['position'] | undefined;
  private down = false;
  private drag = { from: [0, 0], to: [0, 0], isNew: false };

  constructor(element: HTMLElement, signal: AbortSignal) {
    const follow = (event: PointerEvent): void => {
      const { left, bottom, width, height } = element.getBoundingClientRect();
      this.position = [(event.clientX - left) / width, (bottom - event.clientY) / height];
      const to = [...this.position];
      const wasDown = this.down;
      this.down = (event.buttons & 1) === 1;
      if (this.down) this.drag = wasDown ? { ...this.drag, to } : { from: to, to, isNew: true };
    };
    for (const type of ['pointermove', 'pointerdown', 'pointerup'] as const)
      element.addEventListener(type, follow, { signal });
    element.addEventListener('pointerenter', () => (this.lastPosition = undefined), { signal });
    element.addEventListener('pointerleave', () => (this.down = false), { signal });
  }

  /** Takes the state for a new frame. */
  advance(deltaTime: number): PointerState {
    const position = this.position ?? RESTING_POINTER.position;
    const [lastX, lastY] = this.lastPosition ?? position;
    this.lastPosition = this.position;
    const velocity = [
      (position[0] - lastX) / deltaTime,
      (position[1] - lastY) / deltaTime,
    ] as const;
    const {
      from: [x = 0, y = 0],
      to: [toX = 0, toY = 0],
      isNew,
    } = this.drag;
    this.drag.isNew = false;
    const drag = [toX, toY, this.down ? x : -x, isNew ? y : -y] as const;
    this.state = { position, velocity, down: this.down, drag };
    return this.state;
  }
}
