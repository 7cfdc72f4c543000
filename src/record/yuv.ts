import type { Pixels } from '../runtime/capture.ts';

/**
 * BT.601, at every size. It is all that VP8 knows, and browsers that decode in software get the
 * blues of BT.709 wrong by up to 14 of 255.
 */
const [RED, GREEN, BLUE] = [0.299, 0.587, 0.114];

export function evenUp(side: number): number {
  return side + (side % 2);
}

/**
 * I420 planes of the picture over black. An odd width or height repeats its last pixels. Browsers
 * would choose a matrix of their own for RGB frames, and do not all say which.
 */
export function toYuv({ width, height, data }: Pixels): Uint8ClampedArray {
  const [across, down] = [evenUp(width), evenUp(height)];
  const area = across * down;
  const planes = new Uint8ClampedArray(area * 1.5);
  for (let top = 0, block = 0; top < down; top += 2) {
    for (let left = 0; left < across; left += 2, block++) {
      let [blueness, redness] = [0, 0];
      for (let corner = 0; corner < 4; corner++) {
        const x = left + (corner & 1);
        const y = top + (corner >> 1);
        const at = (Math.min(y, height - 1) * width + Math.min(x, width - 1)) * 4;
        const scale = data[at + 3]! / (255 * 255);
        const red = data[at]! * scale;
        const blue = data[at + 2]! * scale;
        const luma = RED * red + GREEN * data[at + 1]! * scale + BLUE * blue;
        planes[y * across + x] = 16 + 219 * luma;
        blueness += (blue - luma) / 4;
        redness += (red - luma) / 4;
      }
      planes[area + block] = 128 + (112 * blueness) / (1 - BLUE);
      planes[area * 1.25 + block] = 128 + (112 * redness) / (1 - RED);
    }
  }
  return planes;
}
