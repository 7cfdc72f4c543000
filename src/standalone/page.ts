/** The script of the `html` export. */
import type { Plan, UniformValue } from '../plan/plan.ts';
import { startWebcam } from '../runtime/media/webcam.ts';
import { Viewer } from '../runtime/viewer.ts';
import { createControls } from './controls.ts';

export interface PagePlayer {
  /** Resolves once the picture can be drawn. */
  ready: Promise<void>;
  play(): void;
  pause(): void;
  seek(seconds: number): void;
  setParameter(name: string, value: UniformValue | string): Promise<void>;
}

function showFailure(error: unknown): void {
  const message = document.createElement('p');
  message.role = 'alert';
  message.textContent = error instanceof Error ? error.message : String(error);
  document.body.append(message);
}

async function load(viewer: Viewer, plan: Plan): Promise<void> {
  for (const { severity, message } of await viewer.load(plan)) {
    if (severity === 'error') throw new Error(message);
    console.warn(message);
  }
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

function start(canvas: HTMLCanvasElement, plan: Plan, controls: boolean): PagePlayer {
  const viewer = new Viewer(canvas);
  const ready = load(viewer, plan);
  ready.catch(showFailure);

  async function setParameter(name: string, value: UniformValue | string): Promise<void> {
    await ready;
    viewer.player.setParameter(name, value);
    viewer.redraw();
  }
  if (controls) document.body.append(createControls(plan.parameters, setParameter));
  if (Object.values(plan.textures).some(({ kind }) => kind === 'webcam'))
    document.body.append(webcamButton());

  return {
    ready,
    play: () => viewer.play(),
    pause: () => viewer.pause(),
    seek: (seconds) => viewer.seek(seconds),
    setParameter,
  };
}

export function play(
  canvas: HTMLCanvasElement,
  plan: Plan,
  { controls = false } = {},
): PagePlayer | undefined {
  try {
    return start(canvas, plan, controls);
  } catch (error) {
    showFailure(error);
  }
}
