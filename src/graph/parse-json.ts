import {
  findNodeAtLocation,
  getNodeValue,
  parseTree,
  printParseErrorCode,
  visit,
} from 'jsonc-parser';
import type { Node } from 'jsonc-parser';
import { ParseFault, placeAt } from './parse-text.ts';
import type { Place } from './parse-text.ts';

export type KeyPath = readonly (string | number)[];

const OPTIONS = { allowTrailingComma: true };
const MAX_DEPTH = 64;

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

/** Throws at the first fault, including those that JSON.parse would hide by dropping data. */
function checkSyntax(text: string): void {
  const fail = (code: string, message: string, offset: number): never => {
    throw new ParseFault(code, message, placeAt(text, offset));
  };
  const open: Map<string, number>[] = [];
  const enter = (offset: number): void => {
    if (open.push(new Map()) > MAX_DEPTH) fail('syntax', 'This is nested too deeply.', offset);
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
        if (first !== undefined) {
          const { line } = placeAt(text, first);
          fail('duplicate-id', `${JSON.stringify(key)} is already used on line ${line}.`, offset);
        }
        open.at(-1)?.set(key, offset);
      },
      onLiteralValue(value, offset) {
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

/** `Object.fromEntries` makes `__proto__` an ordinary key, where assigning would not. */
function valueOf(node: Node): unknown {
  const children = node.children ?? [];
  if (node.type === 'array') return children.map(valueOf);
  if (node.type !== 'object') return getNodeValue(node);
  return Object.fromEntries(children.map((property) => property.children?.map(valueOf) ?? []));
}

export interface ParsedJson {
  value: unknown;
  /** Where the key at a path stands, or else the nearest one around it. */
  locate(path: KeyPath): Place;
}

/** Reads JSON with comments and trailing commas. */
export function parseJson(text: string): ParsedJson {
  if (text.trim() === '') throw new ParseFault('syntax', 'The file is empty.');
  checkSyntax(text);
  const root = parseTree(text, [], OPTIONS) as Node;
  const locate = (path: KeyPath): Place => {
    const node = findNodeAtLocation(root, [...path]);
    if (!node) return locate(path.slice(0, -1));
    return placeAt(text, (node.parent?.type === 'property' ? node.parent : node).offset);
  };
  return { value: valueOf(root), locate };
}
