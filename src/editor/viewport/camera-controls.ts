/** The pointer and the keys, as movements of the graph's camera. */
import { drag } from '../ui/drag.ts';
import { dolly, orbit, pan } from './camera-pose.ts';
import type { CameraPose } from './camera-pose.ts';
import type { CameraRig } from './camera-rig.ts';
import { playback } from './playback.svelte.ts';
import { shown } from './shown.svelte.ts';

const KEY_STEP = 1 / 24;
const KEY_ZOOM = 1.15;
const ARROWS: Record<string, readonly [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const ZOOMS: Record<string, number> = { '+': 1 / KEY_ZOOM, '=': 1 / KEY_ZOOM, '-': KEY_ZOOM };

function moved(
  rig: CameraRig,
  pose: CameraPose,
  pans: boolean,
  right: number,
  down: number,
): CameraPose {
  return pans
    ? pan(pose, right, down, rig.fov, rig.orbit * playback.time)
    : orbit(pose, right, down);
}

export function dragCamera(down: PointerEvent & { currentTarget: Element }): void {
  const { rig, movedPose: before, plan } = shown;
  // A graph that listens to the button keeps the plain drag for itself.
  const isTheGraphs = plan?.passes.some(
    ({ uniforms }) => 'uPointerDown' in uniforms || 'uPointerDrag' in uniforms,
  );
  const pans = down.button !== 0 || down.shiftKey;
  if (!rig || (isTheGraphs && !pans && !down.altKey)) return;
  const start = before ?? rig.pose;
  const height = down.currentTarget.clientHeight;
  drag(down, {
    cursor: pans ? 'move' : 'grabbing',
    move: (_, dx, dy) => shown.moveCamera(moved(rig, start, pans, dx / height, dy / height)),
    cancel: () => shown.moveCamera(before),
  });
}

export function zoomCamera(event: WheelEvent): void {
  if (!shown.rig) return;
  event.preventDefault();
  // A pinch arrives as a wheel with Ctrl, in much smaller steps.
  const pixels = event.deltaY * (event.deltaMode > 0 ? 32 : event.ctrlKey ? 8 : 1);
  shown.moveCamera(dolly(shown.movedPose ?? shown.rig.pose, Math.exp(pixels / 800)));
}

export function keyCamera(event: KeyboardEvent): void {
  const { rig } = shown;
  const [arrow, zoom] = [ARROWS[event.key], ZOOMS[event.key]];
  if (!rig || (!arrow && !zoom) || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  const pose = shown.movedPose ?? rig.pose;
  if (zoom) shown.moveCamera(dolly(pose, zoom));
  if (arrow)
    shown.moveCamera(moved(rig, pose, event.shiftKey, arrow[0] * KEY_STEP, arrow[1] * KEY_STEP));
}
