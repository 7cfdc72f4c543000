/** Splits preprocessed GLSL into what it declares at file scope. The driver checks the rest. */
import { closerOf, CodeFault, findOutside, isCloser, splitAtCommas } from './tokens.ts';
import type { Token } from './tokens.ts';

/** A variable, a parameter, or the head of a function. */
export interface Typed {
  qualifiers: string[];
  type: Token;
  name: Token;
  /** The brackets that make it an array, or nothing. */
  array: Token[];
}

export interface Variable extends Typed {
  kind: 'variable';
  initializer: Token[];
}

export interface FunctionDeclaration extends Typed {
  /** A prototype has no body. */
  kind: 'function' | 'prototype';
  parameters: Typed[];
  tokens: Token[];
}

export interface Struct {
  kind: 'struct';
  name: Token;
  tokens: Token[];
}

export type Declaration = Variable | FunctionDeclaration | Struct;

export const QUALIFIERS = new Set(
  'const uniform varying attribute in out inout flat smooth centroid invariant'.split(' '),
);
const PRECISIONS = new Set(['lowp', 'mediump', 'highp']);
export const BUILT_IN_TYPE =
  /^(void|float|u?int|bool|[biu]?vec[234]|mat[234](x[234])?|[iu]?sampler(2D|3D|Cube)\w*)$/;

/** Everything is high precision here, and has no layout. */
function withoutHints(tokens: readonly Token[]): Token[] {
  const kept: Token[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    const next = tokens[index + 1]?.text ?? '';
    if (token.text === 'precision' && PRECISIONS.has(next)) index = findOutside(tokens, index, ';');
    else if (token.text === 'layout' && next === '(') index = closerOf(tokens, index + 1);
    else if (!PRECISIONS.has(token.text)) kept.push(token);
  }
  return kept;
}

class Reader {
  next = 0;

  constructor(readonly tokens: readonly Token[]) {}

  peek(ahead = 0): string | undefined {
    return this.tokens[this.next + ahead]?.text;
  }

  qualifiers(): string[] {
    const words: string[] = [];
    while (QUALIFIERS.has(this.peek() ?? '')) words.push(this.tokens[this.next++]?.text ?? '');
    return words;
  }

  name(wanted: string): Token {
    if (this.tokens[this.next]?.kind !== 'name') this.refuse(wanted);
    return this.tokens[this.next++] as Token;
  }

  /** The bracket that comes next with all that it holds, if it is `opener`. */
  bracketed(opener: string): Token[] {
    if (this.peek() !== opener) return [];
    const start = this.next;
    this.next = closerOf(this.tokens, start) + 1;
    return this.tokens.slice(start, this.next);
  }

  refuse(wanted: string): never {
    const [before, found] = [this.tokens[this.next - 1], this.tokens[this.next]];
    if (isCloser(found)) throw new CodeFault(`This "${found?.text}" closes nothing.`, found);
    const isAtEnd = found?.part !== before?.part && !/^[;}]?$/.test(before?.text ?? '');
    const what = found && !isAtEnd ? `found ${JSON.stringify(found.text)}` : 'the code ends';
    throw new CodeFault(
      `Expected ${wanted}, but ${what}.`,
      isAtEnd || wanted === '";"' ? before : found,
    );
  }
}

function parametersOf(list: readonly Token[]): Typed[] {
  return splitAtCommas(list.slice(1, -1)).flatMap((tokens) => {
    const reader = new Reader(tokens);
    const qualifiers = reader.qualifiers();
    if ((reader.peek() ?? 'void') === 'void') return [];
    const type = reader.name('a type');
    const array = reader.bracketed('[');
    const name = reader.peek() ? reader.name("a parameter's name") : { ...type, text: '' };
    array.push(...reader.bracketed('['));
    if (reader.peek()) reader.refuse('","');
    return [{ qualifiers, type, name, array }];
  });
}

function* readVariables(reader: Reader, head: Omit<Typed, 'name'>): Generator<Variable> {
  do {
    const name = reader.name('a name');
    const array = [...head.array, ...reader.bracketed('[')];
    const start = reader.next + 1;
    if (reader.peek() === '=') reader.next = findOutside(reader.tokens, start, ',', ';');
    const initializer = reader.tokens.slice(start, reader.next);
    // Where a word follows a value, the next declaration has begun.
    const overrun = initializer.findIndex(
      ({ kind }, at) => kind === 'name' && /^[\w)\]]|^\.\d/.test(initializer[at - 1]?.text ?? ''),
    );
    if (overrun >= 0) reader.next = start + overrun;
    if (!/^[,;]$/.test(reader.peek() ?? '')) reader.refuse('";"');
    yield { ...head, kind: 'variable', type: { ...head.type }, name, array, initializer };
  } while (reader.tokens[reader.next++]?.text === ',');
}

function* readStruct(reader: Reader, qualifiers: string[]): Generator<Declaration> {
  const keyword = reader.name('struct');
  const name =
    reader.peek() === '{'
      ? { ...keyword, text: `$struct${reader.next}`, gap: ' ' }
      : reader.name('a name');
  const body = reader.bracketed('{');
  const last = body.at(-1) ?? reader.refuse('"{"');
  yield { kind: 'struct', name, tokens: [keyword, name, ...body, { ...last, text: ';', gap: '' }] };
  // The grammar lets a list of variables begin with a comma.
  if (reader.peek() === ',') reader.next++;
  if (reader.peek() !== ';') yield* readVariables(reader, { qualifiers, type: name, array: [] });
}

function* readDeclaration(reader: Reader): Generator<Declaration> {
  const qualifiers = reader.qualifiers();
  if (reader.peek() === 'struct') return yield* readStruct(reader, qualifiers);
  const start = reader.next;
  const type = reader.name('a declaration');
  const array = reader.bracketed('[');
  if (reader.peek() === ';') return;
  if (reader.peek(1) !== '(') return yield* readVariables(reader, { qualifiers, type, array });

  const name = reader.name("a function's name");
  const parameters = parametersOf(reader.bracketed('('));
  const hasBody = reader.bracketed('{').length > 0;
  if (!hasBody && reader.peek() !== ';') reader.refuse('"{"');
  if (!hasBody) reader.next++;
  const tokens = reader.tokens.slice(start, reader.next);
  yield {
    kind: hasBody ? 'function' : 'prototype',
    qualifiers,
    type,
    name,
    array,
    parameters,
    tokens,
  };
}

export function declarationsOf(tokens: readonly Token[]): Declaration[] {
  const reader = new Reader(withoutHints(tokens));
  const declarations: Declaration[] = [];
  while (reader.peek() !== undefined) {
    if (reader.peek() === ';') reader.next++;
    else for (const declaration of readDeclaration(reader)) declarations.push(declaration);
  }
  return declarations;
}

export function isQualified(declaration: Declaration, ...words: string[]): boolean {
  return (
    declaration.kind === 'variable' && declaration.qualifiers.some((word) => words.includes(word))
  );
}

export const isVarying = (declaration: Declaration): declaration is Variable =>
  isQualified(declaration, 'varying', 'in', 'out');

export function tokensOf(declaration: Declaration): Token[] {
  if (declaration.kind !== 'variable') return declaration.tokens;
  return [declaration.type, declaration.name, ...declaration.array, ...declaration.initializer];
}
