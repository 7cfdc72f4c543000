import { Zoom } from 'rete-area-plugin';
import { clamp } from '../controls/numbers.ts';
import { camera } from '../state/camera.svelte.ts';
import { preferences } from '../state/preferences.ts';
import { wheelDetector } from './scroll.ts';

const LINE_HEIGHT = 33;
/** One notch of a wheel zooms by about a sixth. A pinch sends many small deltas. */
const LARGEST_STEP = 0.16;
const PER_PIXEL = 0.01;

/** Rete's pinch on touch screens, with scrolling that suits both a wheel and a trackpad. */
export class CanvasZoom extends Zoom {
  #isWheel = wheelDetector();

  constructor(pane: HTMLElement, holder: HTMLElement) {
    super(0);
    this.initialize(pane, holder, (delta, dx, dy) => {
      camera.zoomTo(camera.zoom * (1 + delta), [camera.pose.x, camera.pose.y]);
      camera.panBy(dx, dy);
    });
  }

  protected override dblclick = (): void => undefined;

  protected override wheel = (event: WheelEvent): void => {
    event.preventDefault();
    const isWheel = this.#isWheel(event);
    const unit = event.deltaMode === 0 ? 1 : LINE_HEIGHT;
    const [dx, dy] = [event.deltaX * unit, event.deltaY * unit];
    const mode = preferences.scroll.value;
    // A pinch on a trackpad arrives as scrolling with Ctrl held.
    if (
      event.ctrlKey ||
      event.metaKey ||
      (!event.shiftKey && (mode === 'auto' ? isWheel : mode === 'zoom'))
    ) {
      const step = mode === 'auto' && isWheel ? Math.sign(dy) * LARGEST_STEP : dy * PER_PIXEL;
      camera.zoomTo(
        camera.zoom * Math.exp(-clamp(step, -LARGEST_STEP, LARGEST_STEP)),
        camera.toPane(event),
      );
    } else if (event.shiftKey && dx === 0) camera.panBy(-dy, 0);
    else camera.panBy(-dx, -dy);
  };
}
