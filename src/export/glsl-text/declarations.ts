/**
 * Printed GLSL as a list of top-level declarations, for putting shaders into a host's file. It works
 * on tokens, because users' code among them must keep its text.
 */
import { closerOf, codeOf, isOpener } from '../../language/tokens.ts';
import type { Token } from '../../language/tokens.ts';

export interface Declaration {
  name: string;
  /** All that it declares, `name` first. */
  names: string[];
  kind: 'interface' | 'variable' | 'constant' | 'struct' | 'function';
  /** With the comments before it. */
  text: string;
}

/** Replaces identifiers, leaving comments and numbers alone. A member is one that follows a dot. */
export function mapIdentifiers(
  code: string,
  replace: (name: string, isMember: boolean) => string | undefined,
): string {
  let [result, done] = ['', 0];
  codeOf({ text: code }).forEach(({ kind, text, offset }, index, tokens) => {
    const other = kind === 'name' ? replace(text, tokens[index - 1]?.text === '.') : undefined;
    if (other === undefined) return;
    result += code.slice(done, offset) + other;
    done = offset + text.length;
  });
  return result + code.slice(done);
}

export function substitute(code: string, replacements: ReadonlyMap<string, string>): string {
  return mapIdentifiers(code, (name, isMember) => (isMember ? undefined : replacements.get(name)));
}

export function identifiersIn(code: string): Set<string> {
  const names = new Set<string>();
  mapIdentifiers(code, (name, isMember) => void (isMember || names.add(name)));
  return names;
}

/** The tokens from `start` to the end of one declaration, without what is inside its brackets. */
function outlineFrom(tokens: readonly Token[], start: number): Token[] {
  const outline: Token[] = [];
  for (let at = start; at < tokens.length; at++) {
    const token = tokens[at] as Token;
    const isBody = token.text === '{' && outline.at(-1)?.text === ')';
    if (isOpener(token)) at = closerOf(tokens, at);
    if (token.text !== '[') outline.push(...new Set([token, tokens[at] as Token]));
    if (isBody || token.text === ';') break;
  }
  return outline;
}

function kindOf(words: readonly string[]): Declaration['kind'] {
  const [first = ''] = words;
  if (['uniform', 'in', 'out', 'flat'].includes(first)) return 'interface';
  if (first === 'const' || first === 'struct') return first === 'const' ? 'constant' : 'struct';
  return words.find((word) => word === '(' || word === '=') === '(' ? 'function' : 'variable';
}

/** Each name stands before the first of these in its part of the declaration. */
const AFTER_NAME = ['(', '=', '{', ';', ','];

function classify(outline: readonly Token[], text: string): Declaration {
  const words = outline.map((token) => token.text);
  const names: string[] = [];
  let isNamed = false;
  outline.forEach(({ kind, text: word }, at) => {
    if (!isNamed && kind === 'name' && AFTER_NAME.includes(words[at + 1] ?? ''))
      isNamed = names.push(word) > 0;
    if (word === ',' || word === '}') isNamed = false;
  });
  return { name: names[0] ?? '', names, kind: kindOf(words), text };
}

/** A function's prototype and overloads stay in one piece, with whatever stands between them. */
function append(declarations: Declaration[], next: Declaration): void {
  const earlier = declarations.findIndex(({ names }) => names.includes(next.name));
  const parts = [...(earlier < 0 ? [] : declarations.splice(earlier)), next];
  const names = [...new Set([next.name, ...parts.flatMap((part) => part.names)])];
  declarations.push({ ...next, names, text: printDeclarations(parts) });
}

/** Leaves out the heading: `#version`, the comment after it and the precisions. */
export function declarationsOf(source: string): Declaration[] {
  const body = source.replace(/^#version.*\n(\/\/.*\n)*(precision .*\n)*/, '');
  const tokens = codeOf({ text: body });
  const declarations: Declaration[] = [];
  for (let [at, from] = [0, 0]; at < tokens.length;) {
    const outline = outlineFrom(tokens, at);
    const last = outline.at(-1) as Token;
    at = tokens.indexOf(last, at) + 1;
    // A comment at the end of its line belongs to it.
    const lineEnd = tokens[at]?.line === last.line ? -1 : `${body}\n`.indexOf('\n', last.offset);
    const to = Math.max(lineEnd, last.offset + 1);
    append(declarations, classify(outline, body.slice(from, to).trim()));
    from = to;
  }
  return declarations;
}

/** One-line declarations of a kind stay together, and all else is set apart by a blank line. */
export function printDeclarations(declarations: readonly Declaration[]): string {
  const isShort = ({ text }: Declaration): boolean => !text.includes('\n');
  return declarations
    .map((declaration, index) => {
      const before = declarations[index - 1];
      if (!before) return declaration.text;
      const isRun = before.kind === declaration.kind && isShort(before) && isShort(declaration);
      return (isRun ? '\n' : '\n\n') + declaration.text;
    })
    .join('');
}

/** Joins parts of a file with blank lines, leaving out the empty ones. */
export function sections(...parts: (string | false | undefined)[]): string {
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}
