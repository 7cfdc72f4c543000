/** A tiling normal map of wind ripples: a sum of sine waves that each fit the tile exactly. */
import { toBase64 } from '../../src/definition/index.ts';
import type { TextureSource } from '../../src/definition/index.ts';

const SIZE = 128;
const WAVES = 90;
const [LONGEST, SHORTEST] = [2, 15];
/** The root mean square of the slope. */
const SLOPE = 0.3;

const TURN = 2 * Math.PI;
const fraction = (x: number): number => x - Math.floor(x);

function slopes(): Float64Array {
  const sums = new Float64Array(SIZE * SIZE * 2);
  const cosines = Array.from({ length: SIZE }, (_, i) => Math.cos((i * TURN) / SIZE));
  for (let wave = 0; wave < WAVES; wave++) {
    // Irrational steps spread the headings and phases evenly, and need no random numbers.
    const cycles = LONGEST * (SHORTEST / LONGEST) ** ((wave / WAVES) ** 0.8);
    const heading = Math.PI * fraction(wave * 0.618034);
    const phase = Math.floor(SIZE * fraction(wave * wave * Math.SQRT2));
    const alongU = Math.round(cycles * Math.cos(heading) * 0.75);
    const alongV = Math.round(cycles * Math.sin(heading));
    const weight = cycles ** -1.3;
    for (let i = 0; i < SIZE * SIZE; i++) {
      const angle = (alongU * i + alongV * Math.floor(i / SIZE) + phase) & (SIZE - 1);
      const slope = weight * (cosines[angle] as number);
      (sums[2 * i] as number) += slope * alongU;
      (sums[2 * i + 1] as number) += slope * alongV;
    }
  }
  const mean = Math.sqrt(sums.reduce((sum, slope) => sum + slope * slope, 0) / (SIZE * SIZE));
  return sums.map((slope) => (slope * SLOPE) / mean);
}

function texels(): string {
  const all = slopes();
  const bytes = new Uint8Array(SIZE * SIZE * 4).fill(255);
  for (let i = 0; i < SIZE * SIZE; i++) {
    const [x = 0, y = 0] = all.subarray(2 * i, 2 * i + 2);
    const length = Math.hypot(x, y, 1);
    bytes.set(
      [-x, -y, 1].map((part) => Math.round(127.5 * (1 + part / length))),
      i * 4,
    );
  }
  return toBase64(bytes);
}

let made: TextureSource | undefined;

export function rippleTexture(): TextureSource {
  return (made ??= {
    kind: 'data',
    width: SIZE,
    height: SIZE,
    texels: texels(),
    filter: 'mipmap',
    wrap: 'repeat',
  });
}
