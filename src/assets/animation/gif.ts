import { joined, lowFirst, nameBytes } from '../bytes.ts';
import type { Animation, Frame } from './frames.ts';

const [EXTENSION, FRAME_CONTROL, IMAGE, TRAILER] = [0x21, 0xf9, 0x2c, 0x3b];

function paletteBytes(flags = 0): number {
  return flags & 0x80 ? 3 * (2 << (flags & 7)) : 0;
}

/** Data comes in blocks that each start with their length, and ends with an empty one. */
function afterBlocks(bytes: Uint8Array, start: number): number {
  let at = start;
  while (bytes[at]) at += (bytes[at] as number) + 1;
  return at + 1;
}

export function gifAnimation(bytes: Uint8Array): Animation {
  const frames: Frame[] = [];
  const afterHeader = 13 + paletteBytes(bytes[10]);
  let control: Uint8Array = new Uint8Array();
  let at = afterHeader;
  while (bytes[at] === EXTENSION || bytes[at] === IMAGE) {
    const isImage = bytes[at] === IMAGE;
    const end = afterBlocks(bytes, at + (isImage ? 11 + paletteBytes(bytes[at + 9]) : 2));
    const block = bytes.subarray(at, end);
    at = end;
    if (end > bytes.length) break;
    if (!isImage) {
      if (block[1] === FRAME_CONTROL) control = block;
      continue;
    }
    const ownControl = control;
    const disposal = ((control[3] ?? 0) >> 2) & 7;
    const side = (offset: number): number => lowFirst(block, offset, 2);
    frames.push({
      file: () =>
        joined([
          nameBytes('GIF89a'),
          block.subarray(5, 9),
          bytes.subarray(10, afterHeader),
          ownControl,
          [IMAGE, 0, 0, 0, 0],
          block.subarray(5),
          [TRAILER],
        ]),
      box: [side(1), side(3), side(5), side(7)],
      milliseconds: 10 * lowFirst(control, 4, 2),
      blends: true,
      afterwards: disposal === 2 ? 'clear' : disposal === 3 ? 'restore' : 'keep',
    });
    control = new Uint8Array();
  }
  // Some files give too small a size, and browsers then go by the first frame.
  const [left, top, width, height] = frames[0]?.box ?? [0, 0, 0, 0];
  return {
    size: [
      Math.max(lowFirst(bytes, 6, 2), left + width),
      Math.max(lowFirst(bytes, 8, 2), top + height),
    ],
    frames,
    isCutShort: at > bytes.length,
  };
}
