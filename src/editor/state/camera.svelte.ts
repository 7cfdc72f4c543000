import { cubicOut } from 'svelte/easing';
import { prefersReducedMotion } from 'svelte/motion';
import type { Point } from '../../graph/document.ts';
import { centerOf, encloses, grow } from '../../graph/layout/boxes.ts';
import type { Rect } from '../../graph/layout/boxes.ts';
import { clamp } from '../controls/numbers.ts';

export interface Pose {
  /** Where the graph's origin is in the pane. */
  x: number;
  y: number;
  zoom: number;
}

export interface WindowPoint {
  clientX: number;
  clientY: number;
}

const ZOOM = { min: 0.03, max: 3 };
/** Room for the controls that float over the pane's top and bottom edges. */
const MARGIN = { x: 10, y: 52 };
/** Room for wires that go round the outermost nodes, in the graph's units. */
const WIRE_ROOM = 64;
const GLIDE_MS = 220;

/** Which part of the graph the canvas shows. */
class Camera {
  pose: Pose = $state.raw({ x: 0, y: 0, zoom: 1 });
  width = $state(0);
  height = $state(0);
  pane?: HTMLElement;
  /** Where the pointer is, while it is over the pane. */
  pointer?: WindowPoint;
  #fitted?: { rect?: Rect; pose: Pose };

  readonly zoom: number = $derived(this.pose.zoom);
  readonly visible: Rect = $derived.by(() => {
    const { x, y, zoom } = this.pose;
    return { x: -x / zoom, y: -y / zoom, width: this.width / zoom, height: this.height / zoom };
  });

  toPane({ clientX, clientY }: WindowPoint): Point {
    const { left = 0, top = 0 } = this.pane?.getBoundingClientRect() ?? {};
    return [clientX - left, clientY - top];
  }

  toGraph(point: WindowPoint): Point {
    const [[px, py], { x, y, zoom }] = [this.toPane(point), this.pose];
    return [(px - x) / zoom, (py - y) / zoom];
  }

  toWindow([gx, gy]: Point): { x: number; y: number } {
    const [[left, top], { x, y, zoom }] = [this.toPane({ clientX: 0, clientY: 0 }), this.pose];
    return { x: gx * zoom + x - left, y: gy * zoom + y - top };
  }

  /** Where new things go: under the pointer, or else in the middle. */
  cursor(): Point {
    return this.pointer ? this.toGraph(this.pointer) : centerOf(this.visible);
  }

  panBy(dx: number, dy: number): void {
    this.pose = { ...this.pose, x: this.pose.x + dx, y: this.pose.y + dy };
  }

  /** The point of the pane stays over the same point of the graph. */
  zoomTo(wanted: number, [px, py]: Point = [this.width / 2, this.height / 2]): void {
    const zoom = clamp(wanted, ZOOM.min, ZOOM.max);
    const by = zoom / this.pose.zoom;
    this.pose = { x: px - (px - this.pose.x) * by, y: py - (py - this.pose.y) * by, zoom };
  }

  centerOn([gx, gy]: Point, zoom: number = this.zoom): void {
    this.pose = { x: this.width / 2 - gx * zoom, y: this.height / 2 - gy * zoom, zoom };
  }

  fit(rect: Rect | undefined): void {
    const across = (this.width - 2 * MARGIN.x) / ((rect?.width ?? 0) + WIRE_ROOM);
    const down = (this.height - 2 * MARGIN.y) / (rect?.height ?? 1);
    this.centerOn(rect ? centerOf(rect) : [0, 0], clamp(Math.min(across, down), ZOOM.min, 1));
    this.#fitted = { rect, pose: this.pose };
  }

  /** Makes a move gradually, so that the eye can follow it. Any other move ends that. */
  glide(move: () => void): void {
    const from = this.pose;
    move();
    if (prefersReducedMotion.current) return;
    const [to, start] = [this.pose, performance.now()];
    let last = (this.pose = from);
    const step = (): void => {
      if (this.pose !== last) return;
      const share = cubicOut(Math.min(1, (performance.now() - start) / GLIDE_MS));
      const mix = (key: keyof Pose): number => from[key] + (to[key] - from[key]) * share;
      this.pose = last = share < 1 ? { x: mix('x'), y: mix('y'), zoom: mix('zoom') } : to;
      if (share < 1) requestAnimationFrame(step);
    };
    requestAnimationFrame(step);
  }

  /** What was fitted stays fitted, until the user moves the camera. */
  resize(width: number, height: number): void {
    [this.width, this.height] = [width, height];
    if (this.#fitted?.pose === this.pose) this.fit(this.#fitted.rect);
  }

  /** Pans no further than it takes to show all of a rectangle. */
  reveal(rect: Rect): void {
    const room = grow(this.visible, -MARGIN.y / this.zoom);
    if (encloses(this.visible, rect)) return;
    const shift = (start: number, size: number, from: number, length: number): number =>
      Math.max(from - start, Math.min(0, from + length - start - size)) * this.zoom;
    this.panBy(
      shift(rect.x, rect.width, room.x, room.width),
      shift(rect.y, rect.height, room.y, room.height),
    );
  }
}

export const camera = new Camera();
