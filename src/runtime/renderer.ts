import { WebGLRenderer } from 'three';

/** Its canvas takes premultiplied sRGB, because Safari takes every canvas so, whatever it is told. */
export function createRenderer(
  canvas?: HTMLCanvasElement,
  { preserveDrawingBuffer = false } = {},
): WebGLRenderer {
  const surface = canvas ?? document.createElement('canvas');
  const context = surface.getContext('webgl2', {
    alpha: true,
    premultipliedAlpha: true,
    antialias: false,
    depth: false,
    preserveDrawingBuffer,
  });
  if (!context)
    throw new Error(
      'This browser gives no WebGL 2. Turn on hardware acceleration in its settings, or try another browser.',
    );
  return new WebGLRenderer({ canvas: surface, context, alpha: true });
}
