/** What a comment beside a parameter or uniform says about it: `// = 0.5, 0..2, "Label"`. */
import type { Variable } from './declarations.ts';
import { numberOf, parseExpression } from './expression.ts';
import type { Expression } from './expression.ts';
import { CodeFault, codeOf, findOutside } from './tokens.ts';
import type { Token } from './tokens.ts';

export interface Hint {
  /** Numbers, or `#rrggbb[aa]`. */
  value?: number[] | string;
  min?: number;
  max?: number;
  isColor?: boolean;
}

const NUMBER = String.raw`-?\d{1,40}(?:\.\d{1,40})?`;
const RANGE = new RegExp(String.raw`(${NUMBER})\s*\.\.\s*(${NUMBER})`);

function numbersOf({ kind, token, operands }: Expression): number[] {
  if (kind === 'number') return [numberOf(token)];
  if (kind === 'name') return [{ true: 1, false: 0 }[token.text] ?? NaN];
  const values = operands.flatMap(numbersOf);
  if (kind === 'call' && /^([biu]?vec[234]|float|int|bool)$/.test(token.text)) return values;
  const [a = NaN, b] = values;
  if (b === undefined) return [{ '-': -a, '+': a }[token.text] ?? NaN];
  return [{ '+': a + b, '-': a - b, '*': a * b, '/': a / b }[token.text] ?? NaN];
}

/** The numbers of the constant that `tokens` start with, if they do. */
export function constantIn(tokens: readonly Token[]): number[] | undefined {
  try {
    const all = tokens.slice(0, findOutside(tokens, 0, ',', ';'));
    const prose = all.findIndex(
      (token, index) =>
        index > 0 && token.kind !== 'symbol' && token.gap && all[index - 1]?.kind === 'number',
    );
    const numbers = numbersOf(parseExpression(prose < 0 ? all : all.slice(0, prose)));
    return numbers.every(Number.isFinite) ? numbers : undefined;
  } catch (fault) {
    if (fault instanceof CodeFault) return undefined;
    throw fault;
  }
}

export function readHint(comment: string): Hint {
  const text = comment.replace(/^\/[/*]|\*\/$/g, '').trim();
  const [range = '', min, max] = RANGE.exec(text) ?? [];
  const given = /^=(.*)/.exec(text.replace(range, ''))?.[1]?.trim() ?? '';
  const hex = /^#([\da-f]{8}|[\da-f]{6})\b/i.exec(given)?.[0];
  return {
    value: hex ?? constantIn(codeOf({ text: given })),
    isColor: hex !== undefined || /^colou?r$/.test(text),
    ...(range && { min: Number(min), max: Number(max) }),
  };
}

/** The hint that follows `name` on its line, with none of the `others` in between. */
export function hintAfter(name: Token, others: readonly Token[], comments: readonly Token[]): Hint {
  const follows = ({ part, line, offset }: Token): boolean =>
    part === name.part && line === name.line && offset > name.offset;
  const comment = comments.find(follows);
  const isTaken = others.some((other) => follows(other) && other.offset < (comment?.offset ?? 0));
  return comment && !isTaken ? readHint(comment.text) : {};
}

/** Whether the text gives a uniform its value, after `=` or in a comment. */
export function hasDefault({ name, initializer }: Variable, comments: readonly Token[]): boolean {
  return initializer.length > 0 || hintAfter(name, [], comments).value !== undefined;
}
