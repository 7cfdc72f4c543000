/** Names for what the optimiser makes, from the names that are there. */

const wordsIn = (name: string): string[] => name.match(/[A-Z]+(?![a-z])\d*|[A-Z]?[a-z\d]+/g) ?? [];
const capitalised = (word: string): string =>
  word.charAt(0).toUpperCase() + word.slice(1).toLowerCase();

/** Leaves out a word that repeats the one before it, and the `u` or `v` of a uniform or varying. */
function plainWords(names: readonly string[]): string[] {
  const words = names.flatMap((name) => wordsIn(name.replace(/^[uvt](?=[A-Z])/, '')));
  return words.filter((word, index) => word.toLowerCase() !== words[index - 1]?.toLowerCase());
}

export function camelName(...names: string[]): string {
  const name = plainWords(names).map(capitalised).join('');
  return /^[A-Z]/.test(name) ? name.charAt(0).toLowerCase() + name.slice(1) : `value${name}`;
}

export const prefixedName = (prefix: string, name: string): string =>
  prefix + plainWords([name]).map(capitalised).join('');

export function constantName(...names: string[]): string {
  const name = plainWords(names).join('_').toUpperCase();
  return /^(?!GL_|WEBGL_|NUM_|UNION_|SHADER_|USE_)[A-Z]/.test(name) ? name : `THE_${name}`;
}

export const numbered = (name: string, number: number): string =>
  /\d$|^[A-Z_]+$/.test(name) ? `${name}_${number}` : `${name}${number}`;
