import { isReserved, RESERVED_PATTERN } from '../../shader/tree/reserved-words.ts';

const MAX_WORDS = 6;
const MAX_WORD_LENGTH = 24;
const PLAIN_WORDS = /^[a-z\d]{1,24}( [a-z\d]{1,24}){0,5}$/;

/** The ASCII words of users' text. Long names keep their end, which tells siblings apart. */
function wordsOf(text: string): string[] {
  if (PLAIN_WORDS.test(text)) return text.split(' ');
  const spaced = text
    .normalize('NFKD')
    .replace(/\p{M}|['’]/gu, '')
    .replace(/([a-z]{2})([A-Z])/g, '$1 $2');
  const words = spaced.toLowerCase().match(/[a-z\d]+/g) ?? [];
  return words.slice(-MAX_WORDS).map((word) => word.slice(0, MAX_WORD_LENGTH));
}

const capitalised = (words: readonly string[]): string =>
  words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');

export const pascalCase = (text: string): string => capitalised(wordsOf(text));

/** A word that repeats the one before it is left out: a Depth node's depth is `depth`. */
export function camelCase(text: string): string {
  const name = capitalised(wordsOf(text).filter((word, at, words) => word !== words[at - 1]));
  return /^[A-Z]/.test(name) ? name.charAt(0).toLowerCase() + name.slice(1) : `node${name}`;
}

export function constantCase(text: string): string {
  const name = wordsOf(text)
    .filter((word, at, words) => word !== words[at - 1])
    .join('_')
    .toUpperCase();
  return /^(?!GL_|WEBGL_|NUM_|UNION_|SHADER_)[A-Z]/.test(name) ? name : `COLOR_${name}`;
}

export function kebabCase(text: string): string {
  return wordsOf(text).join('-') || 'node';
}

export function shortHash(text: string): string {
  let hash = 2166136261;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 16777619);
  return (hash >>> 0).toString(36).slice(-4);
}

/** Users' text as part of one `//` comment. A backslash there would swallow the next line. */
export function commentText(text: string): string {
  if (text.length <= 200 && /^[\w.,]+( [\w.,]+)*$/.test(text)) return text;
  return text
    .replace(/[\p{C}\p{Z}]+/gu, ' ')
    .replace(/\\/g, '/')
    .replace(/\*(?=\/)|\/(?=\*)/g, '$& ')
    .trim()
    .slice(0, 200)
    .replace(/\p{Cs}/gu, '');
}

/** Hands out identifiers. A local never hides a global, whichever of the two is named first. */
export class Namespace {
  private readonly names = new Set<string>();
  private readonly locals = new Set<string>();
  private readonly nextNumber = new Map<string, number>();

  constructor(
    private readonly isKept: (name: string) => boolean,
    private readonly outer?: Namespace,
  ) {}

  inner(): Namespace {
    return new Namespace(this.isKept, this);
  }

  /** `wish` if it is free, else `alternative`, else that with a number. */
  claim(wish: string, alternative = wish): string {
    if (this.isFree(wish)) return this.take(wish);
    // A free name such as `image` can still be in a reserved family once it has a number.
    const isInFamily = RESERVED_PATTERN.test(`${alternative}2`);
    const base = isInFamily ? `the${pascalCase(alternative)}` : alternative;
    let name = [wish, alternative].find((candidate) => this.isFree(candidate)) ?? base;
    while (!this.isFree(name)) {
      const number = this.nextNumber.get(base) ?? 2;
      this.nextNumber.set(base, number + 1);
      // The printer numbers a local again only if it must.
      name = this.outer || /\d$/.test(base) ? `${base}_${number}` : `${base}${number}`;
    }
    return this.take(name);
  }

  isReserved(name: string): boolean {
    return isReserved(name) || this.isKept(name);
  }

  private take(name: string): string {
    this.names.add(name);
    this.outer?.locals.add(name);
    return name;
  }

  private isFree(name: string): boolean {
    return (
      !this.isReserved(name) &&
      !this.names.has(name) &&
      !this.locals.has(name) &&
      !this.outer?.names.has(name)
    );
  }
}
