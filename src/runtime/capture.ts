import { FloatType, NearestFilter, UnsignedByteType, WebGLRenderTarget } from 'three';
import type { Player, PointerState } from './player.ts';

export interface Take {
  width: number;
  height: number;
  pixelRatio?: number;
  /** The time of the last frame. */
  time?: number;
  frames?: number;
  fps?: number;
  pointer?: PointerState;
}

/** RGBA, top row first. */
export interface Pixels<Values = Uint8Array> {
  width: number;
  height: number;
  data: Values;
}

export function frameTimes({
  time = 0,
  frames = 1,
  fps = 60,
}: Pick<Take, 'time' | 'frames' | 'fps'>): number[] {
  return Array.from({ length: frames }, (_, index) => time - (frames - 1 - index) / fps);
}

/** Whether earlier frames can show in a later one. If not, only the last needs drawing. */
export function hasMemory({ plan }: Player): boolean {
  if (!plan) return false;
  const countsFrames = plan.passes.some(({ uniforms }) => 'uFrame' in uniforms);
  return countsFrames || plan.targets.some(({ history }) => history);
}

export function readPixels<Values extends Uint8Array | Float32Array>(
  player: Player,
  target: WebGLRenderTarget,
  data: Values,
): Pixels<Values> {
  const { width, height } = target;
  player.renderer.readRenderTargetPixels(target, 0, 0, width, height, data);
  return flipRows({ width, height, data });
}

/** In place: WebGL gives the bottom row first. */
export function flipRows<Values extends Uint8Array | Float32Array>({
  width,
  height,
  data,
}: Pixels<Values>): Pixels<Values> {
  const stride = width * 4;
  for (let top = 0, bottom = height - 1; top < bottom; top++, bottom--) {
    const row = data.slice(top * stride, (top + 1) * stride);
    data.copyWithin(top * stride, bottom * stride, (bottom + 1) * stride);
    data.set(row, bottom * stride);
  }
  return { width, height, data };
}

async function capture<Values extends Uint8Array | Float32Array>(
  player: Player,
  take: Take,
  data: Values,
): Promise<Pixels<Values>> {
  const { width, height, pixelRatio, fps = 60, pointer } = take;
  const target = new WebGLRenderTarget(width, height, {
    depthBuffer: false,
    minFilter: NearestFilter,
    magFilter: NearestFilter,
    type: data instanceof Float32Array ? FloatType : UnsignedByteType,
  });
  try {
    player.setSize(width, height, pixelRatio);
    player.reset();
    for (const time of frameTimes(take).slice(hasMemory(player) ? 0 : -1)) {
      await player.prepare(time);
      player.render({ time, deltaTime: 1 / fps, pointer, target });
    }
    return readPixels(player, target, data);
  } finally {
    target.dispose();
  }
}

/** Draws the frames of a take from a cleared history, and returns the last as sRGB bytes. */
export function renderFrames(player: Player, take: Take): Promise<Pixels> {
  return capture(player, take, new Uint8Array(take.width * take.height * 4));
}

/** The same, for a plan that was compiled with `raw`. */
export function renderFloats(player: Player, take: Take): Promise<Pixels<Float32Array>> {
  return capture(player, take, new Float32Array(take.width * take.height * 4));
}
