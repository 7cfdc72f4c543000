import { encode } from 'fast-png';
import type { DeepPixels } from '../../assets/deep-png.ts';

/** ISF hosts read eight bits a channel. This has the high bytes at the left, and the low at the right. */
export function byteSheet({ width, height, data }: DeepPixels): Uint8Array {
  const stride = 4 * width;
  const sheet = new Uint8Array(2 * data.length);
  data.forEach((value, index) => {
    const at = index + stride * Math.floor(index / stride);
    sheet[at] = value >> 8;
    sheet[at + stride] = value & 0xff;
  });
  return encode({ width: 2 * width, height, data: sheet });
}
