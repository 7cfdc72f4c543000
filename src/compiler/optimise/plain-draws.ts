/** A scene has four samples for each pixel, so it pays to spare them blending and drawing. */
import type { Draw, Pass } from '../../plan/plan.ts';
import { isKnown } from '../../shader/facts/range.ts';
import type { Fact } from '../../shader/facts/range.ts';

/** What can be said of a scene's pass, given the fact of the colour that it writes. */
export function plainDraw(draw: Draw | undefined, written: Fact): Pick<Pass, 'draw' | 'fill'> {
  if (!draw) return isKnown(written) ? { fill: written.map(({ low }) => low) } : {};
  const isOpaque = draw.blend === 'normal' && isKnown(written.slice(3)) && written[3]?.low === 1;
  return isOpaque ? { draw: { ...draw, opaque: true } } : {};
}
