/** ISF has no mipmaps, so the file of lettering, or of a picture that is shrunk, holds them all. */
import { decode, encode } from 'fast-png';
import { decodeSrgb, encodeSrgb } from '../../plan/color.ts';

export type SheetContent = 'lettering' | 'color' | 'data';

interface Level {
  width: number;
  height: number;
  channels: number;
  /** From 0 to 255, top row first. Colours are premultiplied linear light. */
  values: Float32Array;
}

/** Where a level starts in the sheet, as GLSL. Levels stand in a row, on the sheet's bottom edge. */
export function levelOffset(width: number): string {
  return `floor(${2 * width}.0 - ${2 * width}.0 / floor(exp2(level) + 0.5)) + level`;
}

/** As a GPU does it: one bilinear sample for each new texel. */
function halve({ width, height, channels, values }: Level): Level {
  const [across, down] = [Math.max(1, width >> 1), Math.max(1, height >> 1)];
  const at = (x: number, y: number, channel: number): number =>
    values[(Math.min(y, height - 1) * width + Math.min(x, width - 1)) * channels + channel] ?? 0;
  const halved = new Float32Array(across * down * channels).map((_, index) => {
    const [texel, channel] = [Math.floor(index / channels), index % channels];
    const x = (((texel % across) + 0.5) * width) / across - 0.5;
    const y = ((Math.floor(texel / across) + 0.5) * height) / down - 0.5;
    const [left, top] = [Math.floor(x), Math.floor(y)];
    const row = (line: number): number =>
      at(left, line, channel) * (1 - x + left) + at(left + 1, line, channel) * (x - left);
    return row(top) + (row(top + 1) - row(top)) * (y - top);
  });
  return { width: across, height: down, channels, values: halved };
}

function mapColors(
  values: Float32Array,
  change: (value: number, alpha: number) => number,
): Float32Array {
  return values.map((value, index) =>
    index % 4 === 3 ? value : 255 * change(value / 255, (values[index | 3] ?? 0) / 255),
  );
}

/** `bakedPng` is RGBA. */
export function mipSheet(
  bakedPng: Uint8Array,
  content: SheetContent,
): { content: Uint8Array; width: number } {
  const { width, height, data: samples, channels: stored } = decode(bakedPng);
  const channels = content === 'lettering' ? 1 : 4;
  const count = Math.floor(Math.log2(Math.max(width, height))) + 1;
  const sheetWidth = 2 * width + count;
  const data = new Uint8ClampedArray(sheetWidth * height * channels);

  const given = new Float32Array(width * height * channels).map((_, index) =>
    index % channels < stored
      ? (samples[Math.floor(index / channels) * stored + (index % channels)] ?? 0)
      : 255,
  );
  const values =
    content === 'color' ? mapColors(given, (value, alpha) => decodeSrgb(value) * alpha) : given;
  let level: Level = { width, height, channels, values };
  for (let index = 0; index < count; index++, level = halve(level)) {
    const left = Math.floor(2 * width - (2 * width) / 2 ** index) + index;
    const written =
      content === 'color'
        ? mapColors(level.values, (value, alpha) => encodeSrgb(value / (alpha || 1)))
        : level.values;
    const stride = level.width * channels;
    for (let y = 0; y < level.height; y++) {
      const start = ((height - level.height + y) * sheetWidth + left) * channels;
      data.set(written.subarray(y * stride, (y + 1) * stride), start);
    }
  }
  return { content: encode({ width: sheetWidth, height, data, channels }), width: sheetWidth };
}
