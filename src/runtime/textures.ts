import { CanvasTexture, DataTexture } from 'three';
import { fromBase64 } from '../plan/base64.ts';
import type { TextureSource } from '../plan/plan.ts';
import { loadImage } from './media/image.ts';
import { drawLettering, missingFontNotice, textOf } from './media/lettering.ts';
import { sampled } from './media/texture.ts';
import type { LoadedTexture, TextureHost } from './media/texture.ts';
import { loadVideo } from './media/video.ts';
import { loadWebcam } from './media/webcam.ts';

/** Rejects with an Error whose message is fit to show to the user. */
export async function loadTexture(
  source: TextureSource,
  host: TextureHost,
): Promise<LoadedTexture> {
  switch (source.kind) {
    case 'data': {
      const size = [source.width, source.height] as const;
      return sampled(new DataTexture(fromBase64(source.texels), ...size), source, size);
    }
    case 'image':
      return loadImage(source, host.maxSize);
    case 'video':
      return loadVideo(source, host);
    case 'webcam':
      return loadWebcam(source, host);
    case 'text':
    case 'glyphs': {
      const { canvas } = await drawLettering(source, host.maxSize);
      return {
        ...sampled(new CanvasTexture(canvas), source, [canvas.width, canvas.height]),
        notice: missingFontNotice(source, textOf(source)),
      };
    }
  }
}
