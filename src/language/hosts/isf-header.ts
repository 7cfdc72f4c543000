/** The JSON at the top of an ISF shader, of version 1 or 2. */
import { parse, printParseErrorCode } from 'jsonc-parser';
import type { ParseError } from 'jsonc-parser';
import { CodeFault, tokenize } from '../tokens.ts';
import type { Token } from '../tokens.ts';

export interface IsfInput {
  name: string;
  /** In lower case. */
  type: string;
  label?: string;
  value?: number[];
  min?: number[];
  max?: number[];
  /** The entries of a `long` input's menu. */
  choices: { value: number; label: string }[];
}

export interface IsfPass {
  target?: string;
  isPersistent: boolean;
  isFloat: boolean;
  width?: string;
  height?: string;
}

export interface IsfHeader {
  comment: Token;
  description?: string;
  credits: string[];
  inputs: IsfInput[];
  imported: { name: string; path: string }[];
  /** The names of the inputs and imported pictures that are cube maps. */
  cubeMaps: string[];
  /** There is always one. */
  passes: IsfPass[];
}

type Dictionary = Record<string, unknown>;

/** With its keys in upper case, as hosts forgive `"persistent"`. */
function dictionary(value: unknown): Dictionary {
  const entries = typeof value === 'object' && value ? Object.entries(value) : [];
  return Object.fromEntries(entries.map(([key, item]) => [key.toUpperCase(), item]));
}

const list = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const flag = (value: unknown): boolean => value === 'true' || Number(value) > 0;

function text(value: unknown): string | undefined {
  return (
    (typeof value === 'string' || typeof value === 'number' ? String(value).trim() : '') ||
    undefined
  );
}

function numbers(value: unknown): number[] | undefined {
  const found = [value ?? []]
    .flat()
    .map((item) => (item === 'true' ? 1 : item === 'false' ? 0 : Number(item)));
  return found.length > 0 && found.every(Number.isFinite) ? found : undefined;
}

/** Both `["a"]` or `[{ "NAME": "a" }]`, and `{ "a": {} }`. */
function named(value: unknown): Dictionary[] {
  if (Array.isArray(value))
    return value.map((item) => (typeof item === 'string' ? { NAME: item } : dictionary(item)));
  return Object.entries(value ?? {}).map(([NAME, item]) => ({ ...dictionary(item), NAME }));
}

export function isfComment(code: string): Token | undefined {
  if (!/\/\*\s*\{/.test(code)) return undefined;
  const tokens = tokenize({ text: code, port: 'code' });
  return tokens.find(({ kind, text }, index) => {
    if (kind !== 'comment' || !/^\/\*\s*\{\s*["}]/.test(text)) return false;
    return (
      /"(INPUTS|ISFVSN|PASSES|CATEGORIES)"/.test(text) ||
      tokens.slice(0, index).every((token) => token.kind === 'comment')
    );
  });
}

function jsonIn(comment: Token): Dictionary {
  // Hosts take line breaks and tabs inside strings.
  const json = comment.text
    .replace(/^\/\*|\*\/$/g, '')
    .replace(/"(?:[^"\\]|\\.)*"/g, (string) => string.replace(/[\n\t]/g, ' '));
  const errors: ParseError[] = [];
  const value: unknown = parse(json, errors, { allowTrailingComma: true });
  const [error] = errors;
  if (!error) return dictionary(value);
  const cause = printParseErrorCode(error.error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
  const line = comment.line + comment.text.slice(0, error.offset + 2).split('\n').length - 1;
  throw new CodeFault(`The ISF header is not valid JSON: ${cause}.`, { ...comment, line });
}

function inputOf(entry: Dictionary, name: string): IsfInput {
  const labels = list(entry.LABELS);
  return {
    name,
    type: text(entry.TYPE)?.toLowerCase() ?? 'float',
    label: text(entry.LABEL),
    value: numbers(entry.DEFAULT),
    min: numbers(entry.MIN),
    max: numbers(entry.MAX),
    choices: (numbers(entry.VALUES) ?? []).map((value, index) => ({
      value,
      label: text(labels[index]) ?? String(value),
    })),
  };
}

/** Throws a CodeFault. */
export function readIsfHeader(comment: Token): IsfHeader {
  const header = jsonIn(comment);
  const nameIn = (value: unknown): string => {
    const name = text(value) ?? '';
    if (/^[A-Za-z_]\w*$/.test(name)) return name;
    throw new CodeFault(
      `The ISF header has the name ${JSON.stringify(name)}, which GLSL cannot use.`,
      comment,
    );
  };
  const persistent = named(header.PERSISTENT_BUFFERS);
  const passes = list(header.PASSES)
    .map(dictionary)
    .map((own): IsfPass => {
      const buffer = persistent.find(({ NAME }) => NAME === own.TARGET);
      const { TARGET, PERSISTENT, FLOAT, WIDTH, HEIGHT } = { ...buffer, ...own };
      return {
        target: text(TARGET) && nameIn(TARGET),
        isPersistent: buffer !== undefined || flag(PERSISTENT),
        isFloat: flag(FLOAT),
        width: text(WIDTH),
        height: text(HEIGHT),
      };
    });
  const credit = (key: string, label: string): string[] =>
    text(header[key]) ? [`${label}: ${text(header[key])}`] : [];
  return {
    comment,
    description: text(header.DESCRIPTION),
    credits: [
      ...credit('CREDIT', 'Credit'),
      ...credit('AUTHOR', 'Author'),
      ...credit('LICENSE', 'Licence'),
    ],
    inputs: named(header.INPUTS).map((entry) => inputOf(entry, nameIn(entry.NAME))),
    imported: named(header.IMPORTED).map(({ NAME, PATH }) => ({
      name: nameIn(NAME),
      path: text(PATH) ?? '',
    })),
    cubeMaps: [...named(header.INPUTS), ...named(header.IMPORTED)]
      .filter(({ TYPE }) => TYPE === 'cube')
      .map(({ NAME }) => nameIn(NAME)),
    passes: passes.length > 0 ? passes : [{ isPersistent: false, isFloat: false }],
  };
}
