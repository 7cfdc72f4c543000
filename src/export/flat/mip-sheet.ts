/** ISF has no mipmaps, and small lettering is unreadable without them. So its file holds them all. */
import { decode, encode } from 'fast-png';

interface Level {
  width: number;
  height: number;
  /** One channel, top row first. */
  values: Uint8ClampedArray;
}

/** Where a level starts in the sheet, as GLSL. Levels stand in a row, on the sheet's bottom edge. */
export function levelOffset(width: number): string {
  return `floor(${2 * width}.0 - ${2 * width}.0 / floor(exp2(level) + 0.5)) + level`;
}

/** As a GPU does it: one bilinear sample for each new texel. */
function halve({ width, height, values }: Level): Level {
  const [across, down] = [Math.max(1, width >> 1), Math.max(1, height >> 1)];
  const at = (x: number, y: number): number =>
    values[Math.min(y, height - 1) * width + Math.min(x, width - 1)] ?? 0;
  const halved = new Uint8ClampedArray(across * down).map((_, index) => {
    const x = (((index % across) + 0.5) * width) / across - 0.5;
    const y = ((Math.floor(index / across) + 0.5) * height) / down - 0.5;
    const [left, top] = [Math.floor(x), Math.floor(y)];
    const row = (line: number): number =>
      at(left, line) + (at(left + 1, line) - at(left, line)) * (x - left);
    return row(top) + (row(top + 1) - row(top)) * (y - top);
  });
  return { width: across, height: down, values: halved };
}

export function mipSheet(greyPng: Uint8Array): { content: Uint8Array; width: number } {
  const png = decode(greyPng);
  const { width, height } = png;
  const samples = png.data;
  const stride = samples.length / (width * height);
  const count = Math.floor(Math.log2(Math.max(width, height))) + 1;
  const sheetWidth = 2 * width + count;
  const data = new Uint8Array(sheetWidth * height);

  const values = new Uint8ClampedArray(width * height).map(
    (_, index) => samples[index * stride] ?? 0,
  );
  let level: Level = { width, height, values };
  for (let index = 0; index < count; index++, level = halve(level)) {
    const left = Math.floor(2 * width - (2 * width) / 2 ** index) + index;
    for (let y = 0; y < level.height; y++) {
      const row = level.values.subarray(y * level.width, (y + 1) * level.width);
      data.set(row, (height - level.height + y) * sheetWidth + left);
    }
  }
  return { content: encode({ width: sheetWidth, height, data, channels: 1 }), width: sheetWidth };
}
