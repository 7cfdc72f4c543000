import { integerValue, parseExpression } from './expression.ts';
import { closerOf, CodeFault, findOutside } from './tokens.ts';
import type { Token } from './tokens.ts';

const MAX_DEPTH = 200;

/** The index of the last token of the statement that begins at `start`. */
export function statementEnd(tokens: readonly Token[], start: number, depth = 0): number {
  if (depth > MAX_DEPTH) throw new CodeFault('Statements are nested too deeply.', tokens[start]);
  const word = tokens[start]?.text ?? '';
  if (word === '{') return closerOf(tokens, start);
  if (word === 'do')
    return findOutside(tokens, statementEnd(tokens, start + 1, depth + 1) + 1, ';');
  if (!/^(if|for|while|switch)$/.test(word) || tokens[start + 1]?.text !== '(') {
    const end = findOutside(tokens, start, ';');
    return tokens[end]?.text === ';' ? end : end - 1;
  }
  const bodyEnd = (head: number): number =>
    statementEnd(tokens, closerOf(tokens, head + 1) + 1, depth + 1);
  let end = bodyEnd(start);
  while (word === 'if' && tokens[end + 1]?.text === 'else') {
    const isChained = tokens[end + 2]?.text === 'if' && tokens[end + 3]?.text === '(';
    if (!isChained) return statementEnd(tokens, end + 2, depth + 1);
    end = bodyEnd(end + 2);
  }
  return end;
}

/** The value of a condition that compares whole numbers and nothing else. */
function fixedValue(condition: readonly Token[]): boolean | undefined {
  const isFixed = condition.every(({ text }) => /^([1-9]\d*|0|[()<>]|[=!<>]=|&&|\|\|)$/.test(text));
  const compares = condition.some(({ text }) => /[<>=]/.test(text));
  return isFixed && compares ? Boolean(integerValue(parseExpression(condition))) : undefined;
}

/**
 * Drops the branches that can never run. The passes of an ISF shader share one text, and each is
 * left with its own code, and so reads only the buffers that it needs.
 */
export function withoutDeadBranches(tokens: readonly Token[]): Token[] {
  const kept: Token[] = [];
  /** From the first token of each `else` that is dropped to its last. */
  const skips = new Map<number, number>();
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    const skipTo = skips.get(index);
    const close =
      token.text === 'if' && tokens[index + 1]?.text === '(' ? closerOf(tokens, index + 1) : 0;
    const value = close ? fixedValue(tokens.slice(index + 2, close)) : undefined;
    if (skipTo !== undefined) index = skipTo;
    else if (value === undefined) kept.push(token);
    else {
      const end = statementEnd(tokens, close + 1);
      const hasElse = tokens[end + 1]?.text === 'else';
      if (value && hasElse) skips.set(end + 1, statementEnd(tokens, end + 2));
      const isNeeded = !/^[;{}]$/.test(kept.at(-1)?.text ?? '');
      if (!value && !hasElse && isNeeded) kept.push({ ...token, kind: 'symbol', text: ';' });
      index = value ? close : end + Number(hasElse);
    }
  }
  return kept;
}
