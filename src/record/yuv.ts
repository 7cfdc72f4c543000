import type { Pixels } from '../runtime/capture.ts';

const WEIGHTS = { bt709: [0.2126, 0.7152, 0.0722], smpte170m: [0.299, 0.587, 0.114] } as const;

/** Players that ignore a video's colour tags guess the matrix from its size, so we choose alike. */
function matrixFor({ width, height }: Pixels): keyof typeof WEIGHTS {
  return width >= 1280 || height > 576 ? 'bt709' : 'smpte170m';
}

/** Browsers choose a matrix of their own for RGB frames, and do not all say which. So we convert. */
export function yuvSpace(pixels: Pixels): VideoColorSpaceInit {
  return {
    matrix: matrixFor(pixels),
    primaries: 'bt709',
    transfer: 'iec61966-2-1',
    fullRange: false,
  };
}

export function evenUp(side: number): number {
  return side + (side % 2);
}

/** I420 planes of the picture over black. An odd width or height repeats its last pixels. */
export function toYuv(pixels: Pixels): Uint8ClampedArray {
  const { width, height, data } = pixels;
  const [RED, GREEN, BLUE] = WEIGHTS[matrixFor(pixels)];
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
