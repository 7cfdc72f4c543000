const LARGEST = 30;
const SMALLEST = 13;
/** Of the font's size. A little generous, because the text is not measured. */
const LETTER = 0.56;
const LINE = 1.08;
const PADDING = { x: 14, y: 9 };

/** The largest font size at which a title fits on a node that shows nothing else. */
export function posterSize(title: string, width: number, height: number): number {
  const lengths = title.split(/\s+/).map((word) => word.length);
  for (let size = LARGEST; size > SMALLEST; size--) {
    const perLine = (width - PADDING.x) / (size * LETTER);
    let [lines, used] = [1, -1];
    for (const length of lengths) {
      [lines, used] =
        used + 1 + length > perLine ? [lines + 1, length] : [lines, used + 1 + length];
    }
    if (Math.max(...lengths) <= perLine && lines * size * LINE <= height - PADDING.y) return size;
  }
  return SMALLEST;
}

/** The same for a title on one line. */
export function lineSize(title: string, width: number): number {
  return Math.max(SMALLEST, Math.floor(width / (Math.max(1, title.length) * LETTER)));
}
