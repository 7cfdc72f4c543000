/** Pictures that take the place of textures which a shader names and does not contain. */
import { encode } from 'fast-png';

export type StandIn =
  'noise' | 'small-noise' | 'gray-noise' | 'small-gray-noise' | 'bayer' | 'font' | 'stone' | 'sky';

/** Channels from 0 to 1 of the texel at (x, y), counted from the bottom left. */
type Painter = (x: number, y: number) => number[];

function random(x: number, y: number, seed: number): number {
  let bits = Math.imul(x, 0x27d4eb2d) ^ Math.imul(y, 0x165667b1) ^ Math.imul(seed + 1, 0x9e3779b1);
  for (const factor of [0x85ebca6b, 0xc2b2ae35]) bits = Math.imul(bits ^ (bits >>> 15), factor);
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
}

const mix = (a: number, b: number, share: number): number => a + (b - a) * share;
const blend = (a: number[], b: number[], share: number): number[] =>
  a.map((value, i) => mix(value, b[i] ?? 0, Math.min(Math.max(share, 0), 1)));

/** Repeats after one unit each way. */
function clouds(u: number, v: number, seed: number): number {
  let sum = 0;
  for (let cells = 4, weight = 0.38; cells <= 64; cells *= 2, weight *= 0.66) {
    const [x, y] = [Math.floor(u * cells), Math.floor(v * cells)];
    const ease = (t: number): number => t * t * (3 - 2 * t);
    const row = (at: number): number =>
      mix(
        random(x % cells, at % cells, seed + cells),
        random((x + 1) % cells, at % cells, seed + cells),
        ease(u * cells - x),
      );
    sum += weight * mix(row(y), row(y + 1), ease(v * cells - y));
  }
  return sum;
}

/** Shaders fetch two layers of 3D noise at once, as green is red moved by (37, 17) texels in the file. */
function colorNoise(size: number): Painter {
  return (x, y) =>
    [0, 1].flatMap((seed) => [
      random(x, y, seed),
      random((x - 37 + size) % size, (y + 17) % size, seed),
    ]);
}

function bayer(x: number, y: number): number[] {
  const rank = [0, 1, 2].reduce(
    (sum, bit) => sum * 4 + (((x ^ y) >> bit) & 1) * 2 + ((y >> bit) & 1),
    0,
  );
  return [rank / 64];
}

function stone(x: number, y: number): number[] {
  const [u, v] = [x / 128, y / 128];
  const tint = blend([0.62, 0.5, 0.38], [0.47, 0.5, 0.48], clouds(u, v, 7) * 3 - 1);
  return tint.map((channel) => channel * (clouds(u, v, 1) * 2.2 - 0.1));
}

function sky(x: number, y: number): number[] {
  const height = y / 32 - 1;
  const cloud = clouds(x / 128, y / 64, 3);
  if (height < 0) return blend([0.5, 0.46, 0.38], [0.2, 0.2, 0.16], cloud - height);
  return blend(
    blend([0.9, 0.9, 0.86], [0.25, 0.48, 0.82], Math.sqrt(height)),
    [1, 1, 1],
    cloud * 4 - 2,
  );
}

const gray: Painter = (x, y) => [random(x, y, 5)];

const PAINTED: Record<Exclude<StandIn, 'font'>, [width: number, height: number, paint: Painter]> = {
  noise: [256, 256, colorNoise(256)],
  'small-noise': [64, 64, colorNoise(64)],
  'gray-noise': [256, 256, gray],
  'small-gray-noise': [64, 64, gray],
  bayer: [8, 8, bayer],
  stone: [128, 128, stone],
  sky: [128, 64, sky],
};

/** Character codes in 16 rows of 16, from the top left. */
function fontSheet(): string {
  const glyphs = Array.from({ length: 94 }, (_, index) => {
    const code = index + 33;
    return `<text x="${(code % 16) * 64 + 32}" y="${(code >> 4) * 64 + 48}">&#${code};</text>`;
  });
  const style = 'fill="#fff" font-family="monospace" font-size="52" text-anchor="middle"';
  return `<svg xmlns="http://www.w3.org/2000/svg" width="1024" height="1024"><rect width="1024" height="1024"/><g ${style}>${glyphs.join('')}</g></svg>`;
}

export function standInFile(
  kind: StandIn,
  isFlipped: boolean,
): { name: string; bytes: Uint8Array } {
  if (kind === 'font')
    return { name: 'stand-in-font.svg', bytes: new TextEncoder().encode(fontSheet()) };
  const [width, height, paint] = PAINTED[kind];
  const channels = paint(0, 0).length;
  const data = new Uint8ClampedArray(width * height * channels);
  for (let row = 0; row < height; row++) {
    for (let x = 0; x < width; x++) {
      const texel = paint(x, isFlipped ? row : height - 1 - row);
      data.set(
        texel.map((value) => value * 255),
        (row * width + x) * channels,
      );
    }
  }
  return { name: `stand-in-${kind}.png`, bytes: encode({ width, height, channels, data }) };
}
