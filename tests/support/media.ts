import { encode } from 'fast-png';
import { BufferTarget, CanvasSource, Mp4OutputFormat, Output, WebMOutputFormat } from 'mediabunny';
import { dataUrl } from '../../src/assets/media-file.ts';

/** A PNG from RGBA bytes, top row first. */
export const png = (width, height, rgba) => encode({ width, height, data: new Uint8Array(rgba) });

/** An asset with 16 bits a channel, and as many channels as the samples fill. */
export function deepPng(width, height, samples) {
  const channels = samples.length / (width * height);
  const bytes = encode({ width, height, channels, depth: 16, data: new Uint16Array(samples) });
  return { name: 'deep.png', data: dataUrl('image/png', bytes) };
}

/** The grey level of the top half of a clip's frame. The bottom half is black. */
export const greyOfFrame = (index) => 30 + 20 * index;

/** Ten frames at 30 a second, 32 × 16. It needs a browser. */
export async function clip(container = 'webm') {
  const canvas = new OffscreenCanvas(32, 16);
  const surface = canvas.getContext('2d', { alpha: false });
  const format = container === 'webm' ? new WebMOutputFormat() : new Mp4OutputFormat();
  const output = new Output({ format, target: new BufferTarget() });
  const source = new CanvasSource(canvas, { codec: 'vp9', bitrate: 2e6 });
  output.addVideoTrack(source, { frameRate: 30 });
  await output.start();
  for (let index = 0; index < 10; index++) {
    surface.fillStyle = `rgb(${Array(3).fill(greyOfFrame(index))})`;
    surface.fillRect(0, 0, 32, 8);
    await source.add(index / 30, 1 / 30);
  }
  await output.finalize();
  return new Uint8Array(output.target.buffer);
}
