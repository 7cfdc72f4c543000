/** The script of the `html` export. */
import type { Plan } from '../plan/plan.ts';
import { startWebcam } from '../runtime/media/webcam.ts';
import { createControls } from './controls.ts';
import { playAndWarn } from './playback.ts';
import type { Playback } from './playback.ts';

function showFailure(error: unknown): HTMLElement {
  const message = document.createElement('p');
  message.role = 'alert';
  message.textContent = error instanceof Error ? error.message : String(error);
  return document.body.appendChild(message);
}

/** The picture still plays, so this covers little of it, and can be closed. */
function showWarning(text: string): void {
  const message = document.createElement('p');
  const close = document.createElement('button');
  message.role = 'status';
  message.style.cssText =
    'position: fixed; inset: auto 12px 12px; margin: 0; padding: 8px 12px; border-radius: 8px; background: #171b20eb; color: #e3e8ee; color-scheme: dark; font: 13px/1.5 system-ui';
  close.textContent = 'Close';
  close.onclick = () => message.remove();
  message.append(`${text} `, close);
  document.body.append(message);
}

function explainLosses(canvas: HTMLCanvasElement): void {
  canvas.addEventListener('webglcontextlost', () => {
    const message = showFailure(
      'The browser took the graphics context away. If the picture does not come back, reload the page.',
    );
    canvas.addEventListener('webglcontextrestored', () => message.remove(), { once: true });
  });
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
    const playback = playAndWarn(canvas, plan, showWarning);
    explainLosses(canvas);
    playback.ready.catch(showFailure);
    if (controls) document.body.append(createControls(plan.parameters, playback.setParameter));
    if (Object.values(plan.textures).some(({ kind }) => kind === 'webcam'))
      document.body.append(webcamButton());
    return playback;
  } catch (error) {
    showFailure(error);
  }
}
