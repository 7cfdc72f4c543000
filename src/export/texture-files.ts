import { encode } from 'fast-png';
import { fromBase64 } from '../plan/base64.ts';
import type { TextureSource } from '../plan/plan.ts';
import type { ExportFile } from './exported.ts';

/** An upright picture, as any viewer shows it. Its bottom row belongs at v = 0. */
export function textureFile(id: string, { width, height, texels }: TextureSource): ExportFile {
  const bottomFirst = fromBase64(texels);
  const data = new Uint8Array(bottomFirst.length);
  const stride = width * 4;
  for (let y = 0; y < height; y++) {
    data.set(bottomFirst.subarray(y * stride, (y + 1) * stride), (height - 1 - y) * stride);
  }
  return { name: `${id}.png`, content: encode({ width, height, data }) };
}
