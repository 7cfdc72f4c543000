/** Finds each stage a place in Shadertoy's four buffers, which run once a frame, from A to D. */
import { ExportRefusal } from '../exported.ts';
import type { Stage } from './stages.ts';

export const BUFFER_COUNT = 4;

/** A buffer has four 32-bit numbers a pixel, and so room for two pictures of half floats. */
function canShare({ target }: Stage): boolean {
  return target?.format === 'rgba16f' && !target.history;
}

/** A buffer sees this frame of those before it, and the frame before of itself and the rest. */
function isInOrder(buffers: readonly Stage[][]): boolean {
  const indexOf = (stage: Stage): number => buffers.findIndex((held) => held.includes(stage));
  return buffers.every((held, index) =>
    held
      .flatMap(({ reads }) => [...reads.values()])
      .every(
        ({ stage, isPrevious }) => indexOf(stage) < 0 || indexOf(stage) >= index === isPrevious,
      ),
  );
}

function share(stages: readonly Stage[], buffers: Stage[][]): Stage[][] | undefined {
  const [stage, ...rest] = stages;
  if (!stage) return buffers;
  for (const [index, held] of buffers.entries()) {
    if (held.length > 1 || (held.length === 1 && ![stage, ...held].every(canShare))) continue;
    const tried = buffers.with(index, [...held, stage]);
    const found = isInOrder(tried) && share(rest, tried);
    if (found) return found;
  }
}

/** The stages of each buffer that is used. The last stage is the Image, and needs none. */
export function assignBuffers(stages: readonly Stage[]): Stage[][] {
  const stored = stages.slice(0, -1);
  const oversized = stored.filter(({ target }) => (target?.scale ?? 1) > 1);
  if (oversized.length > 0) {
    throw new ExportRefusal(
      "Shadertoy's buffers cannot be larger than its picture.",
      oversized.map(({ path }) => path),
      'Use a scale of 1 or less, or export as isf, three, html or glsl.',
    );
  }
  if (stored.length <= BUFFER_COUNT) return stored.map((stage) => [stage]);
  const empty = Array.from({ length: BUFFER_COUNT }, () => []);
  const shared = stored.length <= 2 * BUFFER_COUNT && share(stored, empty);
  if (shared) return shared.filter((held) => held.length > 0);
  throw new ExportRefusal(
    `The graph stores ${stored.length} pictures a frame, and they do not fit in Shadertoy's ${BUFFER_COUNT} buffers.`,
    stored.map(({ path }) => path),
    'Use fewer blur rounds, caches or trails, or export as isf, three, html or glsl.',
  );
}
