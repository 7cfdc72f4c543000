import { getNodeValue, parseTree, printParseErrorCode, visit } from 'jsonc-parser';
import type { Node } from 'jsonc-parser';
import { own } from '../document.ts';
import { ParseFault, placesIn, raise } from './parse-text.ts';
import type { Place, Tolerate } from './parse-text.ts';

export type KeyPath = readonly (string | number)[];

const OPTIONS = { allowTrailingComma: true };
const MAX_DEPTH = 64;
/** Each takes some hundred bytes while it is read. The largest graph has about a tenth of these. */
const MAX_VALUES = 3_000_000;
/** A text with more faults than these is not a graph with a few slips. */
const MAX_TOLERATED = 1000;

const SYNTAX_MESSAGES: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidNumberFormat: 'This is not a number',
  PropertyNameExpected: 'Expected a name in double quotes',
  ValueExpected: 'Expected a value',
  ColonExpected: 'Expected a colon',
  CommaExpected: 'Expected a comma',
  CloseBraceExpected: 'Expected a closing }',
  CloseBracketExpected: 'Expected a closing ]',
  EndOfFileExpected: 'Expected the file to end',
  UnexpectedEndOfComment: 'This comment is not closed',
  UnexpectedEndOfString: 'This text lacks its closing quote',
  UnexpectedEndOfNumber: 'This number is not complete',
  InvalidUnicode: 'A \\u needs four hexadecimal digits',
  InvalidEscapeCharacter: 'A backslash in text must be written \\\\',
  InvalidCharacter: 'A tab or control character in text must be escaped',
};

function syntaxMessage(problem: string | undefined, found: string): string {
  if (found === '') return `${problem}, but the file ends here.`;
  if (problem) return `${problem} at ${found.slice(0, 40)}`;
  if (/^(NaN|-?Infinity)$/.test(found)) return `A graph cannot hold ${found}. Use a finite number.`;
  const invisible = /[\p{C}\p{Z}]/u.exec(found)?.[0].codePointAt(0);
  if (invisible !== undefined) {
    const name = invisible.toString(16).toUpperCase().padStart(4, '0');
    return `Unexpected invisible character U+${name}.`;
  }
  return `Unexpected ${found.slice(0, 40)}. Names and text go in straight double quotes.`;
}

/** Finds faults, including those that JSON.parse would hide by dropping data. */
function checkSyntax(text: string, placeAt: (offset: number) => Place, tolerate: Tolerate): void {
  let [faults, values] = [0, 0];
  const fail = (code: string, message: string, offset: number, report = tolerate): void =>
    (++faults > MAX_TOLERATED ? raise : report)(new ParseFault(code, message, placeAt(offset)));
  const countValue = (offset: number): void => {
    if (++values <= MAX_VALUES) return;
    const message = `The file holds more than ${MAX_VALUES.toLocaleString('en')} values.`;
    fail('too-large', message, offset, raise);
  };
  const open: Map<string, number>[] = [];
  const enter = (offset: number): void => {
    countValue(offset);
    if (open.push(new Map()) > MAX_DEPTH)
      fail('syntax', 'This is nested too deeply.', offset, raise);
  };
  const leave = (): void => void open.pop();
  visit(
    text,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onObjectProperty(key, offset) {
        const first = open.at(-1)?.get(key);
        if (first === undefined) return void open.at(-1)?.set(key, offset);
        const message = `${JSON.stringify(key)} is already used on line ${placeAt(first).line}.`;
        fail('duplicate-id', message, offset);
      },
      onLiteralValue(value, offset) {
        countValue(offset);
        if (Math.abs(value) === Infinity && typeof value === 'number') {
          fail('syntax', 'This number is too large.', offset);
        }
      },
      onError(code, offset, length) {
        const problem = SYNTAX_MESSAGES[printParseErrorCode(code)];
        fail('syntax', syntaxMessage(problem, text.slice(offset, offset + length)), offset);
      },
    },
    OPTIONS,
  );
}

/** In a damaged text, a key may lack its value or come twice. The first counts. */
function membersOf({ type, children = [] }: Node): Map<string | number, Node> {
  if (type === 'array') return new Map(children.entries());
  const members = new Map<string, Node>();
  for (const { children: [key, value] = [] } of children)
    if (key && value && !members.has(key.value)) members.set(key.value, value);
  return members;
}

/** `Object.fromEntries` makes `__proto__` an ordinary key, where assigning would not. */
function valueOf(node: Node): unknown {
  if (node.type === 'array') return (node.children ?? []).map(valueOf);
  if (node.type === 'number' && !Number.isFinite(node.value)) return null;
  if (node.type !== 'object') return getNodeValue(node);
  return Object.fromEntries(Array.from(membersOf(node), ([key, value]) => [key, valueOf(value)]));
}

export function valueAt(root: unknown, path: KeyPath): unknown {
  return path.reduce((value, key) => own(Object(value), String(key)), root);
}

export interface ParsedJson {
  value: unknown;
  /** Where the key at a path stands, or else the nearest one around it. */
  locate(path: KeyPath): Place;
}

/** Text copied from a chat or a web page keeps its Markdown fence. Spaces keep the places right. */
function unfenced(text: string): string {
  if (!text.trimStart().startsWith('```')) return text;
  return text.replace(/^[ \t]*```\w*/gm, (fence) => ' '.repeat(fence.length));
}

/** Reads JSON with comments and trailing commas. */
export function parseJson(source: string, tolerate: Tolerate = raise): ParsedJson {
  const text = unfenced(source);
  const placeAt = placesIn(text);
  if (text.trim() === '') throw new ParseFault('syntax', 'The file is empty.', placeAt(0));
  checkSyntax(text, placeAt, tolerate);
  const root = parseTree(text, [], OPTIONS) ?? { type: 'null', offset: 0, length: 0 };
  const searched = new Map<Node, ReturnType<typeof membersOf>>();
  const locate = (path: KeyPath): Place => {
    let node = root;
    for (const key of path) {
      if (!searched.has(node)) searched.set(node, membersOf(node));
      const member = searched.get(node)?.get(key);
      if (!member) break;
      node = member;
    }
    return placeAt((node.parent?.type === 'property' ? node.parent : node).offset);
  };
  return { value: valueOf(root), locate };
}
