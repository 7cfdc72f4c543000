import type { Size } from '../../assets/picture-size.ts';

export function createSurface(
  [width, height]: Size,
  settings: CanvasRenderingContext2DSettings = { willReadFrequently: true },
): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const surface = canvas.getContext('2d', settings);
  if (!surface) throw new Error(`The browser has no memory left for ${width} × ${height} pixels.`);
  surface.imageSmoothingQuality = 'high';
  return surface;
}
