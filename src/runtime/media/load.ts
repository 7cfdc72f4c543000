import { CanvasTexture } from 'three';
import type { DataTexture, TextureSource } from '../../plan/plan.ts';
import { loadImage } from './image.ts';
import { drawLettering, missingFontNotice, textOf } from './lettering.ts';
import { sampled } from './texture.ts';
import type { LoadedTexture, TextureHost } from './texture.ts';
import { loadVideo } from './video.ts';
import { loadWebcam } from './webcam.ts';

export async function loadMedia(
  source: Exclude<TextureSource, DataTexture>,
  host: TextureHost,
): Promise<LoadedTexture> {
  switch (source.kind) {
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
