/** The page's one camera. Loading a plan never starts it: only `startWebcam` does. */
import { within } from '../../assets/picture-size.ts';
import type { Size } from '../../assets/picture-size.ts';
import type { WebcamTexture } from '../../plan/plan.ts';
import { frameTexture } from './frame-texture.ts';
import type { LoadedTexture, TextureHost } from './texture.ts';

const PLACEHOLDER_SIZE: Size = [640, 360];
const REFUSALS: Record<string, string> = {
  NotAllowedError:
    'permission was refused. Allow the camera for this site in the browser, and try again',
  NotFoundError: 'none is connected',
  NotReadableError: 'another program is using it, or the system blocks it',
};

let camera: HTMLVideoElement | undefined;
let starting: Promise<void> | undefined;
let users = 0;
const listeners = new Set<() => void>();

const announce = (): void => listeners.forEach((listener) => listener());

export function isWebcamOn(): boolean {
  return camera !== undefined;
}

/** Calls `listener` at each new frame, start and stop. Returns how to end that. */
export function onWebcamChange(listener: () => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

export function stopWebcam(): void {
  for (const track of (camera?.srcObject as MediaStream | undefined)?.getTracks() ?? [])
    track.stop();
  camera = undefined;
  announce();
}

async function open(): Promise<void> {
  if (!navigator.mediaDevices)
    throw new Error(
      'The camera could not start: browsers offer it only over HTTPS or on localhost.',
    );
  const video = Object.assign(document.createElement('video'), { muted: true, playsInline: true });
  try {
    const stream = await navigator.mediaDevices.getUserMedia({
      video: { width: 1280, height: 720 },
    });
    for (const track of stream.getTracks()) track.addEventListener('ended', stopWebcam);
    video.srcObject = stream;
    camera = video;
    await video.play();
  } catch (cause) {
    stopWebcam();
    const { name, message } = cause as Error;
    throw new Error(`The camera could not start: ${REFUSALS[name] ?? (message || name)}.`, {
      cause,
    });
  }
  const onFrame = (): void => {
    if (camera !== video) return;
    announce();
    video.requestVideoFrameCallback(onFrame);
  };
  onFrame();
}

/** Call it when the user asks. It rejects with an Error that names the cause. */
export async function startWebcam(): Promise<void> {
  if (starting || !camera) await (starting ??= open().finally(() => (starting = undefined)));
}

/** A head and shoulders, so that an effect has something to work on. */
function drawPlaceholder(surface: CanvasRenderingContext2D): void {
  const { width, height } = surface.canvas;
  const shade = (top: string, bottom: string): void => {
    const gradient = surface.createLinearGradient(0, 0, 0, height);
    gradient.addColorStop(0, top);
    gradient.addColorStop(1, bottom);
    surface.fillStyle = gradient;
  };
  shade('#3c4654', '#171b22');
  surface.fillRect(0, 0, width, height);
  shade('#f1f3f6', '#5d6878');
  for (const [y, across, down] of [
    [0.4, 0.16, 0.18],
    [1, 0.38, 0.37],
  ] as const) {
    surface.beginPath();
    surface.ellipse(width / 2, height * y, height * across, height * down, 0, 0, 2 * Math.PI);
    surface.fill();
  }
}

export function loadWebcam(source: WebcamTexture, host: TextureHost): LoadedTexture {
  const { loaded: frame, surface } = frameTexture(PLACEHOLDER_SIZE, source);
  let isStale = true;
  const unsubscribe = onWebcamChange(() => {
    isStale = true;
    host.onChange();
  });
  users++;

  const loaded: LoadedTexture = {
    ...frame,
    follow() {
      if (!isStale) return;
      isStale = false;
      const video = camera?.videoWidth ? camera : undefined;
      const size = video
        ? within([video.videoWidth, video.videoHeight], host.maxSize)
        : PLACEHOLDER_SIZE;
      if (String(size) !== String(loaded.size)) {
        // A texture's storage cannot change its size.
        frame.dispose();
        [surface.canvas.width, surface.canvas.height] = loaded.size = size;
      }
      if (video) surface.drawImage(video, 0, 0, ...size);
      else drawPlaceholder(surface);
      frame.texture.needsUpdate = true;
    },
    dispose() {
      unsubscribe();
      frame.dispose();
      // The camera's light must not stay on for a picture that nobody sees.
      if (--users === 0) stopWebcam();
    },
  };
  loaded.follow?.(0);
  return loaded;
}
