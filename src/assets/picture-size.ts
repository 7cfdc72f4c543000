export type Size = readonly [width: number, height: number];

/** Some GPUs take more, but a square of this side already needs a third of a gigabyte. */
export const LONGEST_SIDE = 8192;
/** The same for 16-bit data, whose texels are four floats. */
export const LONGEST_DEEP_SIDE = 4096;

export function scaled([width, height]: Size, scale: number): Size {
  return [Math.max(1, Math.round(width * scale)), Math.max(1, Math.round(height * scale))];
}

export function within(size: Size, maxSize: number): Size {
  return scaled(size, Math.min(1, Math.min(maxSize, LONGEST_SIDE) / Math.max(...size)));
}

export function scalingNotice(name: string, from: Size, to: Size): string | undefined {
  if (Math.max(...from) <= Math.max(...to)) return undefined;
  return `${JSON.stringify(name)} is ${from.join(' × ')} pixels, which is too large for a texture, so it is shown at ${to.join(' × ')}.`;
}
