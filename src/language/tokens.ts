/** GLSL as tokens that remember where they were written. */

/** A piece of text. Without a `port` it is ours, and may use names such as `$uv` that no user can. */
export interface Part {
  text: string;
  /** The node's setting that holds it. */
  port?: string;
  /** A vertex shader: it has its own macros and globals, and shares only its varyings. */
  isVertex?: boolean;
}

export interface Token {
  kind: 'name' | 'number' | 'symbol' | 'comment';
  text: string;
  part: Part;
  line: number;
  offset: number;
  /** The blanks before it on its line. */
  gap: string;
  /** Whether it is the first on a line that no backslash or comment joins to the one before. */
  startsLine: boolean;
}

/** A fault in a user's text. */
export class CodeFault extends Error {
  readonly port: string | undefined;
  readonly line: number | undefined;

  constructor(message: string, at?: Pick<Token, 'part' | 'line'>) {
    super(message);
    this.port = at?.part.port;
    this.line = this.port === undefined ? undefined : at?.line;
  }
}

const BLANK = /(?:[^\S\n]|\\[ \t]*\n|[\0\u200b])+/y;
const COMMENT = /\/\/(?:\\\n|[^\n])*|\/\*[^]*?(?:\*\/|$)/y;
const NUMBER = /0[xX][\da-fA-F]+[uU]?|(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?\w*/y;
const NAME = /\$?[A-Za-z_]\w*/y;
const SYMBOL = /<<=|>>=|\+\+|--|<<|>>|&&|\|\||\^\^|##|[-+*/%&|^<>=!]=|[^]/y;
const PATTERNS = [
  ['blank', BLANK],
  ['comment', COMMENT],
  ['number', NUMBER],
  ['name', NAME],
  ['symbol', SYMBOL],
] as const;

/** By an ASCII character's code, the patterns that can start with it. Most have only one. */
const STARTING_WITH = Array.from({ length: 128 }, (_, code) =>
  PATTERNS.filter(([, pattern]) =>
    ['\n', '/', '0', 'a'].some((next) => {
      pattern.lastIndex = 0;
      return pattern.test(String.fromCharCode(code) + next);
    }),
  ),
);

export function tokenize(part: Part): Token[] {
  const tokens: Token[] = [];
  const source = part.text.replace(/\r\n?/g, '\n');
  let [line, gap, startsLine] = [1, '', true];
  for (let offset = 0, end: number; offset < source.length; offset = end) {
    const code = source.charCodeAt(offset);
    end = offset + 1;
    if (code === 10) {
      line++;
      gap = '';
      startsLine = true;
      continue;
    }
    let kind: (typeof PATTERNS)[number][0] = 'symbol';
    for (const candidate of STARTING_WITH[code] ?? PATTERNS) {
      const pattern = candidate[1];
      pattern.lastIndex = offset;
      if (!pattern.test(source)) continue;
      kind = candidate[0];
      end = pattern.lastIndex;
      break;
    }
    const text = source.slice(offset, end);
    if (kind === 'blank') gap = text === ' ' || text === '  ' ? text : text.replace(/[^\t]/g, ' ');
    else {
      const isForeign = kind === 'name' && text[0] === '$' && part.port !== undefined;
      tokens.push({ kind: isForeign ? 'symbol' : kind, text, part, line, offset, gap, startsLine });
      gap = kind === 'comment' ? gap || ' ' : '';
      startsLine &&= kind === 'comment';
    }
    if ((kind === 'blank' || kind === 'comment') && text.includes('\n'))
      line += text.split('\n').length - 1;
  }
  return tokens;
}

export function codeOf(part: Part): Token[] {
  return tokenize(part).filter(({ kind }) => kind !== 'comment');
}

const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);

export const isOpener = (token: Token | undefined): boolean => CLOSERS.has(token?.text ?? '');
export const isCloser = (token: Token | undefined): boolean => /^[)\]}]$/.test(token?.text ?? '');

/** The index of the bracket that closes the one at `start`. */
export function closerOf(tokens: readonly Token[], start: number): number {
  const open: Token[] = [];
  for (let index = start; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    if (isOpener(token)) open.push(token);
    if (!isCloser(token)) continue;
    const opener = open.pop() as Token;
    if (CLOSERS.get(opener.text) !== token.text) throw unclosed(opener);
    if (open.length === 0) return index;
  }
  throw unclosed(open.at(-1) as Token);
}

function unclosed(opener: Token): CodeFault {
  return new CodeFault(`This "${opener.text}" has no "${CLOSERS.get(opener.text)}".`, opener);
}

/** The first index from `start`, outside any brackets, whose token is one of `texts` or a closer. */
export function findOutside(tokens: readonly Token[], start: number, ...texts: string[]): number {
  let index = start;
  for (; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    if (texts.includes(token.text) || isCloser(token)) break;
    if (isOpener(token)) index = closerOf(tokens, index);
  }
  return index;
}

export function splitAtCommas(tokens: readonly Token[]): Token[][] {
  const pieces: Token[][] = [];
  for (let start = 0; start <= tokens.length;) {
    const end = findOutside(tokens, start, ',');
    pieces.push(tokens.slice(start, end));
    start = end + 1;
  }
  return pieces;
}

export const textOf = (tokens: readonly Token[]): string => tokens.map(({ text }) => text).join('');

/** The lines of a comment, without its marks, and with nothing that could end or extend a `//`. */
export function commentLines(comment: string): string[] {
  return comment
    .replace(/^\/\/|^\/\*|\*\/$/g, '')
    .split(/\r\n|[\n\r\u2028\u2029]/)
    .map((line) =>
      line
        .replace(/\t/g, '  ')
        .replace(/\p{C}/gu, '')
        .replace(/\\/g, '/')
        .replace(/\*(?=\/)|\/(?=\*)/g, '$& ')
        .trimEnd(),
    );
}
