import { glslFloat } from '../../src/definition/index.ts';
import type { Emitter } from '../../src/definition/index.ts';

/** The side of a pattern's cell in pixels, such that all cells cover equally many device pixels. */
export function evenSide(g: Emitter, size: string, fewest = 1, ratio = 'uPixelRatio'): string {
  return g.domain === 'picture' ? `wholePixels(${size}, ${ratio}, ${glslFloat(fewest)})` : size;
}
