import type { Point } from '../../graph/document.ts';
import { clamp } from '../controls/numbers.ts';
import { camera } from '../state/camera.svelte.ts';
import { drag } from '../ui/drag.ts';
import type { DragHandlers } from '../ui/drag.ts';

export interface CanvasDragHandlers extends Omit<DragHandlers, 'move'> {
  /** `at` is in the graph's coordinates. */
  move(at: Point, event: PointerEvent): void;
}

const EDGE = 16;
const FASTEST_PAN = 18;

export function isOverCanvas(event: PointerEvent): boolean {
  const [x, y] = camera.toPane(event);
  return x >= 0 && y >= 0 && x <= camera.width && y <= camera.height;
}

/** A drag that pans the canvas while the pointer is held at its edge or beyond it. */
export function canvasDrag(down: PointerEvent, handlers: CanvasDragHandlers, pans = true): void {
  let last = down;
  let frame = 0;

  function panAtEdge(): void {
    const [x, y] = camera.toPane(last);
    const speed = (at: number, size: number): number =>
      clamp((clamp(at, EDGE, size - EDGE) - at) / 2, -FASTEST_PAN, FASTEST_PAN);
    const [dx, dy] = [speed(x, camera.width), speed(y, camera.height)];
    frame = dx || dy ? requestAnimationFrame(panAtEdge) : 0;
    if (!frame) return;
    camera.panBy(dx, dy);
    handlers.move(camera.toGraph(last), last);
  }

  drag(down, {
    ...handlers,
    move(event) {
      last = event;
      handlers.move(camera.toGraph(event), event);
      if (pans) frame ||= requestAnimationFrame(panAtEdge);
    },
    end() {
      cancelAnimationFrame(frame);
      handlers.end?.();
    },
  });
}
