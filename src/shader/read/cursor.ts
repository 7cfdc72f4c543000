import { CodeFault } from '../../language/tokens.ts';
import type { Token } from '../../language/tokens.ts';
import { BUILT_IN_VARIABLES } from '../tree/built-ins.ts';
import type { Declaration, Origin, Variable } from '../tree/tree.ts';
import { builtInType } from '../tree/types.ts';
import type { Type } from '../tree/types.ts';

/** What lies outside the text that is being read. */
export interface Surroundings {
  lookUp?(name: string): Declaration | undefined;
  /** Lines count from 1. */
  originOf?(line: number): Origin | undefined;
  /** A statement that declares a variable with the name of a `global` one declares that one. */
  declaresGlobals?: boolean;
  /** The name that a local variable wishes for, given the one that tells it apart in the text. */
  wishFor?(name: string): string;
}

/** The text is not GLSL, or not of the kind that the tree holds. */
export class ReadFault extends CodeFault {
  constructor(
    message: string,
    readonly token: Token | undefined,
  ) {
    super(message, token);
  }
}

/** It keeps every walk over a tree well within the call stack. */
const MAX_DEPTH = 400;

/** A place among tokens, and the names in scope there. */
export class Cursor {
  /** The text of the next token that is not a comment. It is empty at the end. */
  next = '';
  /** How deeply the tree nests at this place. */
  depth = 0;
  private at = -1;
  private last = -1;
  private readonly names = new Map<string, Declaration | undefined>();
  private hidden: [string, Declaration | undefined][] = [];

  constructor(
    private readonly tokens: readonly Token[],
    private readonly surroundings: Surroundings,
  ) {
    this.take();
  }

  get token(): Token | undefined {
    return this.tokens[this.at];
  }

  get origin(): Origin | undefined {
    return this.surroundings.originOf?.(this.token?.line ?? 0);
  }

  /** The text of the token after the next. */
  get afterNext(): string {
    let at = this.at + 1;
    while (this.tokens[at]?.kind === 'comment') at++;
    return this.tokens[at]?.text ?? '';
  }

  take(): string {
    const { next, tokens } = this;
    this.last = this.at;
    do this.at++;
    while (tokens[this.at]?.kind === 'comment');
    this.next = tokens[this.at]?.text ?? '';
    return next;
  }

  accept(text: string): boolean {
    if (this.next !== text) return false;
    this.take();
    return true;
  }

  expect(text: string): void {
    if (!this.accept(text)) throw this.unexpected(`"${text}"`);
  }

  name(): string {
    if (this.token?.kind !== 'name') throw this.unexpected('a name');
    return this.take();
  }

  unexpected(wanted: string): ReadFault {
    const found = this.next ? `"${this.next}"` : 'the end';
    return this.fault(`Expected ${wanted}, but found ${found}.`, this.token);
  }

  fault(message: string, token = this.tokens[this.last]): ReadFault {
    return new ReadFault(message, token ?? this.tokens.at(-1));
  }

  descend(): void {
    if (++this.depth > MAX_DEPTH) throw this.fault('The code is nested too deeply.');
  }

  /** The comments above the next token. A blank line before them is an empty one. */
  comments(): string[] | undefined {
    const { tokens, at, last } = this;
    let line = tokens[last]?.line ?? Infinity;
    if (at === last + 1 && (tokens[at]?.line ?? 0) <= line + 1) return undefined;
    const lines: string[] = [];
    for (const token of tokens.slice(last + 1, at + 1)) {
      if (token.line > line + 1) lines.push('');
      if (token.kind === 'comment' && token.line !== line) lines.push(textOf(token));
      line = token.line;
    }
    return lines;
  }

  /** The comment at the end of the last token's line. */
  note(): string | undefined {
    const [before, after] = [this.tokens[this.last], this.tokens[this.last + 1]];
    return after?.kind === 'comment' && after.line === before?.line ? textOf(after) : undefined;
  }

  lookUp(name: string): Declaration | undefined {
    const known = this.names.get(name);
    if (known) return known;
    const found = builtInType(name) ?? BUILT_IN_VARIABLES.get(name);
    return found ?? this.surroundings.lookUp?.(name);
  }

  typeNamed(name: string): Type | undefined {
    const found = this.lookUp(name);
    return found?.is === 'type' ? found : undefined;
  }

  /** The variable outside all functions that a declaration with this name stands for. */
  globalNamed(name: string): Variable | undefined {
    if (!this.surroundings.declaresGlobals) return undefined;
    const found = this.lookUp(name);
    return found?.is === 'variable' && found.storage === 'global' ? found : undefined;
  }

  wishFor(name: string): string {
    return this.surroundings.wishFor?.(name) ?? name;
  }

  define(declaration: Declaration): void {
    const { name } = declaration;
    this.hidden.push([name, this.names.get(name)]);
    this.names.set(name, declaration);
  }

  /** What `read` defines is forgotten afterwards. */
  inScope<Result>(read: () => Result): Result {
    const outer = this.hidden;
    this.hidden = [];
    this.descend();
    const result = read();
    this.depth--;
    for (const [name, declaration] of this.hidden.reverse()) this.names.set(name, declaration);
    this.hidden = outer;
    return result;
  }
}

function textOf({ text }: Token): string {
  const inside = text.startsWith('//') ? text.slice(2) : text.slice(2).replace(/\*\/$/, '');
  return inside.replace(/[\s\\]+/g, ' ').trim();
}
