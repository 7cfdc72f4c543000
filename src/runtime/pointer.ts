import { RESTING_POINTER } from './player.ts';
import type { PointerState } from './player.ts';

/** Follows the pointer over an element, in uv. */
export class PointerTracker {
  state = RESTING_POINTER;
  private position: PointerState['position'] | undefined;
  /** Where it was at the frame before; nothing just after it has entered. */
  private lastPosition: PointerState['position'] | undefined;
  private down = false;

  constructor(element: HTMLElement, signal: AbortSignal) {
    const follow = (event: PointerEvent): void => {
      const { left, bottom, width, height } = element.getBoundingClientRect();
      this.position = [(event.clientX - left) / width, (bottom - event.clientY) / height];
      this.down = (event.buttons & 1) === 1;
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
    this.state = { position, velocity, down: this.down };
    return this.state;
  }
}
