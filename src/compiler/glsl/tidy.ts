const NUMBER = String.raw`-?\d+(?:\.\d+(?:e[-+]?\d+)?|e[-+]?\d+)`;
const LONE_NEGATIVE = new RegExp(String.raw`(\(|, |= )\((${NUMBER})\)(?=[,);])`, 'g');
const GUARD = new RegExp(
  String.raw`(?<![\w.])(abs|min|max|clamp)\((${NUMBER}(?:, ${NUMBER})*)\)`,
  'g',
);
const TIMES_ONE = / [*/] 1\.0(?![\w.])/g;

/** The argument that a guard gives, if all its arguments are numbers. */
function settle(guard: string, argumentList: string): string {
  const sorted = argumentList.split(', ').sort((a, b) => Number(a) - Number(b));
  const picked = {
    abs: sorted[0]?.replace(/^-/, ''),
    min: sorted[0],
    max: sorted.at(-1),
    clamp: sorted[1],
  }[guard] as string;
  return picked.startsWith('-') ? `(${picked})` : picked;
}

/**
 * Nodes guard their inputs, not knowing which are constants. This drops what a person would not
 * write, such as `max(0.8, 1e-6)` and `x * 1.0`. It does no arithmetic, so no result changes.
 */
export function tidy(line: string): string {
  if (line.trimStart().startsWith('//')) return line;
  return line
    .replace(LONE_NEGATIVE, '$1$2')
    .replace(GUARD, (_, guard: string, argumentList: string) => settle(guard, argumentList))
    .replace(LONE_NEGATIVE, '$1$2')
    .replace(TIMES_ONE, '');
}
