import { DataTexture, NoColorSpace, SRGBColorSpace, Texture } from 'three';
import { bytesOfFile, dataUrl, identifyMedia, IMAGE_FORMATS } from '../../assets/media-file.ts';
import type { MediaType } from '../../assets/media-file.ts';
import { scaled, scalingNotice, within } from '../../assets/picture-size.ts';
import type { Size } from '../../assets/picture-size.ts';
import type { ImageTexture } from '../../plan/plan.ts';
import { premultiplyInLinearLight } from './premultiply.ts';
import { createSurface } from './surface.ts';
import { sampled } from './texture.ts';
import type { LoadedTexture } from './texture.ts';

interface Decoded {
  /** Upright. */
  picture: ImageBitmap | HTMLImageElement;
  size: Size;
}

/** A drawing has no pixels of its own, so it gets enough to fill a screen. */
const SVG_SIDE = 2048;
const SELDOM_READ = ['HEIC', 'TIFF'];

async function decodeSvg(bytes: Uint8Array, mime: string): Promise<Decoded> {
  // As an image, an SVG runs no script and loads nothing from elsewhere.
  const picture = Object.assign(new Image(), { src: dataUrl(mime, bytes) });
  await picture.decode();
  const root = /<svg\s[^>]*>/.exec(new TextDecoder().decode(bytes))?.[0] ?? '';
  const viewBox = /\sviewBox\s*=\s*["']([^"']*)/.exec(root)?.[1] ?? '';
  const [, , width = 0, height = 0] = viewBox
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  const hasOwnSize = root.match(/\s(width|height)\s*=\s*["'][^"'%]+["']/g)?.length === 2;
  // Without a size of its own, browsers report a rounded or made-up one.
  const shape: Size =
    !hasOwnSize && width > 0 && height > 0
      ? [width, height]
      : [picture.naturalWidth || 300, picture.naturalHeight || 150];
  return { picture, size: scaled(shape, SVG_SIDE / Math.max(...shape)) };
}

function causeOf({ format }: MediaType): string {
  if (SELDOM_READ.includes(format))
    return `is a ${format} image, which this browser cannot read. Save it as ${IMAGE_FORMATS}.`;
  if (format === 'SVG') return 'could not be drawn: it is not well-formed SVG with an xmlns.';
  return `could not be decoded: its ${format} data is damaged, cut short or too large for this browser.`;
}

export async function decodeImage(
  source: Pick<ImageTexture, 'name' | 'data' | 'content'>,
): Promise<Decoded & MediaType> {
  const bytes = bytesOfFile(source);
  const type = identifyMedia(source.name, bytes, ['image']);
  try {
    if (type.format === 'SVG') return { ...type, ...(await decodeSvg(bytes, type.mime)) };
    const picture = await createImageBitmap(new Blob([bytes], { type: type.mime }), {
      premultiplyAlpha: 'none',
      colorSpaceConversion: source.content === 'data' ? 'none' : 'default',
    });
    return { ...type, picture, size: [picture.width, picture.height] };
  } catch (cause) {
    throw new Error(`${JSON.stringify(source.name)} ${causeOf(type)}`, { cause });
  }
}

/** It frees the decoded picture. */
export function drawImage(
  { picture }: Decoded,
  size: Size,
  flip = false,
): CanvasRenderingContext2D {
  const surface = createSurface(size);
  if (flip) surface.setTransform(1, 0, 0, -1, 0, size[1]);
  surface.drawImage(picture, 0, 0, ...size);
  if ('close' in picture) picture.close();
  return surface;
}

/** A canvas would lose the numbers under a low alpha, so these go straight to the GPU. */
async function loadExactly(picture: ImageBitmap, source: ImageTexture): Promise<LoadedTexture> {
  const flipped = await createImageBitmap(picture, {
    imageOrientation: 'flipY',
    premultiplyAlpha: 'none',
    colorSpaceConversion: 'none',
  });
  picture.close();
  return sampled(new Texture(flipped), source, [flipped.width, flipped.height]);
}

export async function loadImage(source: ImageTexture, maxSize: number): Promise<LoadedTexture> {
  const decoded = await decodeImage(source);
  const size = within(decoded.size, maxSize);
  const notice = scalingNotice(source.name, decoded.size, size);
  const isColor = source.content === 'color';
  if (!isColor && !notice && decoded.format !== 'JPEG' && 'close' in decoded.picture)
    return loadExactly(decoded.picture, source);

  const texels = new Uint8Array(
    drawImage(decoded, size, true).getImageData(0, 0, ...size).data.buffer,
  );
  if (isColor) premultiplyInLinearLight(texels);
  const texture = new DataTexture(texels, ...size);
  texture.colorSpace = isColor ? SRGBColorSpace : NoColorSpace;
  return { ...sampled(texture, source, size), notice };
}
