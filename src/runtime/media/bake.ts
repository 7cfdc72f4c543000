/** Turns textures into plain pixels, for exports. It needs a browser, but no WebGL. */
import { isDeepData } from '../../assets/media-file.ts';
import { LONGEST_SIDE, within } from '../../assets/picture-size.ts';
import { texelsTopFirst } from '../../plan/base64.ts';
import type { DataTexture, DrawnKind, Plan, TextureSource } from '../../plan/plan.ts';
import type { Pixels } from '../capture.ts';
import { loadTexture } from '../textures.ts';
import { decodeImage, drawImage } from './image.ts';
import { createSurface } from './surface.ts';

async function surfaceOf(
  source: Exclude<TextureSource, DataTexture>,
  onNotice?: (notice: string) => void,
): Promise<CanvasRenderingContext2D> {
  if (source.kind === 'image') {
    const decoded = await decodeImage(source);
    return drawImage(decoded, within(decoded.size, LONGEST_SIDE));
  }
  const loaded = await loadTexture(source, { maxSize: LONGEST_SIDE, onChange: () => undefined });
  const surface = createSurface(loaded.size);
  surface.drawImage(loaded.canvas as HTMLCanvasElement, 0, 0);
  if (loaded.notice && 'font' in source) onNotice?.(loaded.notice);
  loaded.dispose();
  return surface;
}

/** Upright, with straight alpha, and sRGB where it is colour. A video gives its frame at time 0. */
export async function texturePixels(source: TextureSource): Promise<Pixels> {
  if (source.kind === 'data')
    return { width: source.width, height: source.height, data: texelsTopFirst(source) };
  const surface = await surfaceOf(source);
  const { width, height } = surface.canvas;
  return {
    width,
    height,
    data: new Uint8Array(surface.getImageData(0, 0, width, height).data.buffer),
  };
}

/**
 * The same plan, with its textures of these kinds as upright PNG `image` textures. Baking `text`
 * and `glyphs` makes an export independent of the fonts where it is played; `onNotice` hears of one
 * that is missing here. A 16-bit PNG of data stays as it is.
 */
export async function bakeTextures(
  plan: Plan,
  kinds: readonly DrawnKind[],
  onNotice?: (notice: string) => void,
): Promise<Plan> {
  const textures = { ...plan.textures };
  for (const [id, source] of Object.entries(textures)) {
    if (source.kind === 'data' || !kinds.includes(source.kind) || isDeepData(source)) continue;
    const { filter, wrap, isotropic } = source;
    const content = source.kind === 'image' ? source.content : 'font' in source ? 'data' : 'color';
    const data = (await surfaceOf(source, onNotice)).canvas.toDataURL('image/png');
    textures[id] = { kind: 'image', name: `${id}.png`, data, content, filter, wrap, isotropic };
  }
  return { ...plan, textures };
}
