/** The script of the `html` export. */
import type { Plan } from '../plan/plan.ts';
import { startWebcam } from '../runtime/media/webcam.ts';
import { createControls } from './controls.ts';
import { play as playOnCanvas } from './playback.ts';
import type { Playback } from './playback.ts';

function showFailure(error: unknown): void {
  const message = document.createElement('p');
  message.role = 'alert';
  message.textContent = error instanceof Error ? error.message : String(error);
  document.body.append(message);
}

/** A page must not ask for the camera until its visitor does. */
function webcamButton(): HTMLButtonElement {
  const button = document.createElement('button');
  button.textContent = 'Start the camera';
  button.style.cssText = 'position: fixed; left: 12px; bottom: 12px; padding: 8px 12px';
  button.onclick = () =>
    startWebcam().then(
      () => button.remove(),
      (error: Error) => (button.textContent = error.message),
    );
  return button;
}

export function play(
  canvas: HTMLCanvasElement,
  plan: Plan,
  { controls = false } = {},
): Playback | undefined {
  try {
    const playback = playOnCanvas(canvas, plan);
    playback.ready.catch(showFailure);
    if (controls) document.body.append(createControls(plan.parameters, playback.setParameter));
    if (Object.values(plan.textures).some(({ kind }) => kind === 'webcam'))
      document.body.append(webcamButton());
    return playback;
  } catch (error) {
    showFailure(error);
  }
}
