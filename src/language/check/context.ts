/** A place in a declaration's tokens, and what its names stand for there. */
import { BUILT_IN_TYPE } from '../declarations.ts';
import type { FunctionDeclaration, Typed } from '../declarations.ts';
import type { CodeModule } from '../module.ts';
import type { Global } from '../scopes.ts';
import { CodeFault, codeOf } from '../tokens.ts';
import type { Token } from '../tokens.ts';
import type { Overload } from './built-ins.ts';
import { typeNamed } from './types.ts';

export interface Value {
  type: string;
  isWritable?: boolean;
  /** It is certainly not a constant. */
  varies?: boolean;
}

/** What the code takes from the library and the frame's uniforms. A type may be unknown. */
export type Outside = (name: string) => { type: string; parameters?: string[] } | undefined;

/** What holds for a whole module. */
export interface Checked {
  module: CodeModule;
  outside: Outside;
  /** The type of each member of each struct. */
  structs: Map<string, Map<string, string>>;
  /** The functions that each one calls, by their signatures. */
  calls: Map<string, Set<string>>;
}

const MAX_DEPTH = 400;

export const typeOf = ({ type, array }: Typed): string => typeNamed(type.text, array.length > 0);

export const overloadOf = (declared: FunctionDeclaration): Overload => ({
  result: typeOf(declared),
  parameters: declared.parameters.map(typeOf),
  outputs: declared.parameters.map(({ qualifiers }) => qualifiers.some((it) => /out$/.test(it))),
});

export const signatureOf = (name: string, { parameters }: Overload): string =>
  `${name}(${parameters.join(', ')})`;

/** As they will be printed, with the conversions that desktop GLSL makes by itself. */
function withCasts(tokens: readonly Token[], { casts }: CodeModule): Token[] {
  return tokens.flatMap((token) => {
    const cast = casts.get(token);
    if (!cast) return token;
    const beside = (text: string): Token[] =>
      codeOf({ text }).map((made) => ({ ...made, part: token.part, line: token.line }));
    const suffix = cast.after.replaceAll(')', '');
    const middle = suffix ? { ...token, text: token.text + suffix } : token;
    return [...beside(cast.before), middle, ...beside(cast.after.slice(suffix.length))];
  });
}

export class Context {
  /** Innermost last. A struct's name stands for nothing. */
  readonly scopes = [new Map<string, Value | undefined>()];
  /** The signatures of the user's functions that have been called. */
  readonly called = new Set<string>();
  private readonly tokens: readonly Token[];
  private next = 0;
  private depth = 0;

  constructor(
    tokens: readonly Token[],
    readonly checked: Checked,
  ) {
    this.tokens = withCasts(tokens, checked.module);
  }

  token(ahead = 0): Token | undefined {
    return this.tokens[this.next + ahead];
  }

  peek(ahead = 0): string {
    return this.token(ahead)?.text ?? '';
  }

  take(): Token {
    if (!this.token()) this.refuse('more');
    return this.tokens[this.next++] as Token;
  }

  accept(text: string): boolean {
    const isNext = this.peek() === text;
    if (isNext) this.next++;
    return isNext;
  }

  expect(text: string): void {
    if (!this.accept(text)) this.refuse(`"${text}"`);
  }

  name(): Token {
    return this.token()?.kind === 'name' ? this.take() : this.refuse('a name');
  }

  refuse(wanted: string): never {
    const found = this.token() ? `found ${JSON.stringify(this.peek())}` : 'the code ends';
    const isMissing = wanted === '";"' || this.token()?.part.port === undefined;
    return this.fail(`Expected ${wanted}, but ${found}.`, this.token(isMissing ? -1 : 0));
  }

  fail(message: string, at = this.token(-1)): never {
    throw new CodeFault(message, at ?? this.tokens[0]);
  }

  nested<T>(read: () => T): T {
    if (++this.depth > MAX_DEPTH) this.fail('The code is nested too deeply.');
    const result = read();
    this.depth--;
    return result;
  }

  inScope(read: () => void): void {
    this.scopes.push(new Map());
    this.nested(read);
    this.scopes.pop();
  }

  global(token: Token): Global | undefined {
    const meaning = this.checked.module.meanings.get(token);
    return typeof meaning === 'object' ? meaning : undefined;
  }

  local({ text }: Token): Value | undefined {
    return this.scopes.findLast((scope) => scope.has(text))?.get(text);
  }

  isType(token: Token | undefined): boolean {
    if (!token || BUILT_IN_TYPE.test(token.text)) return token !== undefined;
    const meaning = this.checked.module.meanings.get(token);
    if (meaning === 'local') return this.checked.structs.has(token.text) && !this.local(token);
    return this.global(token)?.declarations[0]?.kind === 'struct';
  }
}
