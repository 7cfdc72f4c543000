import { CanvasTexture } from 'three';
import { isAnimation, isDeepData } from '../../assets/media-file.ts';
import type { DataTexture, TextureSource } from '../../plan/plan.ts';
import { loadAnimation } from './animation.ts';
import { loadDeepImage } from './deep-image.ts';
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
      return isDeepData(source) ? loadDeepImage(source, host) : loadImage(source, host.maxSize);
    case 'video':
      return isAnimation(source) ? loadAnimation(source, host) : loadVideo(source, host);
    case 'webcam':
      return loadWebcam(source, host);
    case 'text':
    case 'glyphs': {
      const { canvas } = await drawLettering(source, host.maxSize);
      return {
        ...sampled(new CanvasTexture(canvas), source, [canvas.width, canvas.height]),
        canvas,
        notice: missingFontNotice(source, textOf(source)),
      };
    }
  }
}
