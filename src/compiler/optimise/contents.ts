/** What is known of texels. A target carries what was stored in it to the passes that read it. */
import type { Target, TextureSource } from '../../plan/plan.ts';
import {
  ANY,
  exactly,
  isExact,
  MAX_HALF,
  range,
  repeated,
  UNIT,
} from '../../shader/facts/range.ts';
import type { Fact, Range } from '../../shader/facts/range.ts';

const LIGHT = range(0, MAX_HALF);

export function factOfTexture(source: TextureSource | undefined): Fact | undefined {
  if (!source || 'host' in source) return undefined;
  if (source.kind === 'data' || 'font' in source) return repeated(UNIT, 4);
  return [LIGHT, LIGHT, LIGHT, UNIT];
}

/** A target rounds numbers. Whole ends also keep an edit from changing the passes after it. */
function stored(part: Range): Range {
  if (isExact(part) && (part.low === 0 || part.low === 1)) return part;
  if (part.low < -MAX_HALF || part.high > MAX_HALF) return ANY;
  const low = [1, 0, -1].find((end) => end <= part.low) ?? -MAX_HALF;
  return range(low, part.high <= 1 ? 1 : MAX_HALF, part.mayBeNaN);
}

/** Of a target that a pass has covered. */
export function factOfTarget({ format }: Target, written: Fact): Fact {
  return format === 'r32f'
    ? [written[0] ?? ANY, exactly(0), exactly(0), exactly(1)]
    : written.map(stored);
}

/** Of a scene after a draw. Blending can overflow, but it leaves an opaque background opaque. */
export function factAfterDraw(before: Fact | undefined): Fact {
  const alpha = before?.[3] ?? ANY;
  if (alpha.low === 1 && isExact(alpha)) return [ANY, ANY, ANY, alpha];
  return [ANY, ANY, ANY, alpha.low >= 0 && alpha.high <= 1 ? UNIT : ANY];
}
