/** Moves a wide Kawase blur to half or quarter size. Variances are along one axis, in square pixels. */

/** From this standard deviation in pixels, a blur has lost what half size would lose. */
const WIDE = 8;
/** A last round that reads a blur this wide gives nothing that quarter size cannot hold. */
const SOFT = 7;
/** Small rounds become one until they reach this, which keeps the first from aliasing. */
const LEAST = 8;
/** Pixels to a texel at quarter size. */
const TEXEL = 4;
/** What halving, halving again and enlarging add. */
const RESAMPLING = 0.25 + 1 + TEXEL ** 2 / 6;

interface ShrunkBlur {
  /** The inputs of each Kawase Round. */
  rounds: { kernel: number; scale: number; allowance?: number }[];
  /** Otherwise it works at half size, and its last round runs in its readers. */
  isQuartered: boolean;
}

const rounded = (number: number): number => Number(number.toFixed(2));

/** What a tap adds by falling between two texels, in a round of this variance. */
function filtering(variance: number): number {
  const texels = variance / TEXEL ** 2;
  const whole = Math.floor(Math.sqrt(texels));
  const part = (texels - whole ** 2) / (2 * whole + 1);
  return TEXEL ** 2 * part * (1 - part);
}

/**
 * Rounds that spread as far as `kernels` do. Nothing unless those make a wide, smooth blur: a kernel
 * that outruns the blur so far leaves sharp ghosts.
 */
export function shrink(kernels: readonly number[]): ShrunkBlur | undefined {
  const variances: number[] = [];
  let [total, pending] = [0, 0];
  for (const [index, kernel] of kernels.entries()) {
    if (kernel > 1.75 * Math.sqrt(total + pending)) return undefined;
    pending += (kernel + 0.5) ** 2 + 0.25;
    if (pending < LEAST && index < kernels.length - 1) continue;
    variances.push(pending);
    [total, pending] = [total + pending, 0];
  }
  if (total < WIDE ** 2) return undefined;

  if (total - variances.at(-1)! < SOFT ** 2) {
    const rounds = kernels.map((kernel, index) => ({ kernel, scale: index === 0 ? 1 : 0.5 }));
    return { rounds, isQuartered: false };
  }
  const rounds = variances.map((variance, index) => ({
    kernel: rounded(Math.sqrt(variance) - 0.5),
    scale: index === 0 ? 0.5 : 1 / TEXEL,
    allowance: rounded(index === 0 ? RESAMPLING : filtering(variance)),
  }));
  return { rounds, isQuartered: true };
}
