import { fourBytes, joined, lowFirst, nameAt, nameBytes } from '../bytes.ts';
import type { Animation, Frame } from './frames.ts';

const [HAS_ALPHA, HAS_PROFILE] = [0x10, 0x20];
const [CLEARS, REPLACES] = [1, 2];

function frameOf(body: Uint8Array, profile: Uint8Array): Frame {
  const number = (offset: number): number => lowFirst(body, offset, 3);
  const flags = body[15] ?? 0;
  const file = (): Uint8Array<ArrayBuffer> => {
    const content = joined([
      nameBytes('WEBPVP8X'),
      fourBytes(10),
      fourBytes(HAS_ALPHA | (profile.length > 0 ? HAS_PROFILE : 0)),
      body.subarray(6, 12),
      profile,
      body.subarray(16),
    ]);
    return joined([nameBytes('RIFF'), fourBytes(content.length), content]);
  };
  return {
    file,
    box: [2 * number(0), 2 * number(3), number(6) + 1, number(9) + 1],
    milliseconds: number(12),
    blends: !(flags & REPLACES),
    afterwards: flags & CLEARS ? 'clear' : 'keep',
  };
}

/** A still WebP has no frames. */
export function webpAnimation(bytes: Uint8Array): Animation {
  const frames: Frame[] = [];
  let profile: Uint8Array = new Uint8Array();
  for (let at = 12; at < bytes.length;) {
    const length = lowFirst(bytes, at + 4, 4);
    const end = at + 8 + length + (length % 2);
    if (end > bytes.length) break;
    if (nameAt(bytes, at) === 'ICCP') profile = bytes.subarray(at, end);
    if (nameAt(bytes, at) === 'ANMF') frames.push(frameOf(bytes.subarray(at + 8, end), profile));
    at = end;
  }
  return {
    size: [lowFirst(bytes, 24, 3) + 1, lowFirst(bytes, 27, 3) + 1],
    frames,
    isCutShort: 8 + lowFirst(bytes, 4, 4) > bytes.length,
  };
}
