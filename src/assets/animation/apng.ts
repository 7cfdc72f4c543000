import { fourBytes, highFirst, joined, nameAt, nameBytes } from '../bytes.ts';
import type { Animation, Frame } from './frames.ts';

/** Chunks that say what the pixels mean, which each frame needs. */
const SHARED = ['PLTE', 'tRNS', 'gAMA', 'cHRM', 'sRGB', 'iCCP', 'cICP'];
const AFTERWARDS = ['keep', 'clear', 'restore'] as const;

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  let bits = byte;
  for (let round = 0; round < 8; round++) bits = (bits >>> 1) ^ (bits & 1 ? 0xedb88320 : 0);
  return bits;
});

function chunk(name: string, parts: readonly Uint8Array[]): Uint8Array {
  const named = joined([nameBytes(name), ...parts]);
  let sum = -1;
  for (const byte of named) sum = (sum >>> 8) ^ (CRC_TABLE[(sum ^ byte) & 0xff] as number);
  return joined([fourBytes(named.length - 4).reverse(), named, fourBytes(~sum).reverse()]);
}

/** A still PNG has no frames. */
export function apngAnimation(bytes: Uint8Array): Animation {
  const shared: Uint8Array[] = [];
  const parts: { control: Uint8Array; data: Uint8Array[] }[] = [];
  let name = '';
  for (let at = 8; at < bytes.length && name !== 'IEND';) {
    const end = at + 12 + highFirst(bytes, at, 4);
    const body = bytes.subarray(at + 8, end - 4);
    name = nameAt(bytes, at + 4);
    if (end > bytes.length) {
      if (name === 'IDAT' || name === 'fdAT') parts.pop();
      break;
    }
    if (SHARED.includes(name)) shared.push(bytes.subarray(at, end));
    if (name === 'fcTL') parts.push({ control: body, data: [] });
    // Pixels that no fcTL comes before are only for programs that cannot play.
    if (name === 'IDAT') parts.at(-1)?.data.push(body);
    if (name === 'fdAT') parts.at(-1)?.data.push(body.subarray(4));
    at = end;
  }
  const frameOf = ({ control, data }: (typeof parts)[number]): Frame => {
    const side = (offset: number): number => highFirst(control, offset, 4);
    return {
      file: () =>
        joined([
          bytes.subarray(0, 8),
          chunk('IHDR', [control.subarray(4, 12), bytes.subarray(24, 29)]),
          ...shared,
          chunk('IDAT', data),
          chunk('IEND', []),
        ]),
      box: [side(12), side(16), side(4), side(8)],
      milliseconds: (1000 * highFirst(control, 20, 2)) / (highFirst(control, 22, 2) || 100),
      blends: control[25] === 1,
      afterwards: AFTERWARDS[control[24] ?? 0] ?? 'keep',
    };
  };
  return {
    size: [highFirst(bytes, 16, 4), highFirst(bytes, 20, 4)],
    frames: parts.filter(({ data }) => data.length > 0).map(frameOf),
    isCutShort: name !== 'IEND',
  };
}
