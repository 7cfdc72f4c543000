/** Macros are spelt out here, so that those of one node can never reach another's code. */
import { CHUNKS } from './chunks.ts';
import { integerValue, parseExpression } from './expression.ts';
import { MacroExpander, readMacro } from './macros.ts';
import type { Macro } from './macros.ts';
import { CodeFault, isCloser, isOpener, tokenize } from './tokens.ts';
import type { Part, Token } from './tokens.ts';

export interface Preprocessed {
  tokens: Token[];
  comments: Token[];
  /** The name in each `#include <name>` of the user's. */
  includes: Token[];
}

const BUILT_IN: Part = {
  text: '#define GL_ES 1\n#define GL_FRAGMENT_PRECISION_HIGH 1\n#define __VERSION__ 300\n#define __FILE__ 0',
};
/** Every shader is GLSL ES 3.00 in high precision, and the library needs no including. */
const IGNORED = new Set(['version', 'extension', 'pragma', 'line']);

/** Browsers refuse more than this. */
const MAX_NESTING = 256;

interface Condition {
  start: Token;
  isActive: boolean;
  /** No later branch can be taken. */
  isSettled: boolean;
}

class Preprocessor {
  readonly result: Preprocessed = { tokens: [], comments: [], includes: [] };
  private readonly expander = new MacroExpander();
  private readonly conditions: Condition[] = [];

  /** The chunks whose declarations are in already. */
  private included = new Set<string>();

  /** A vertex shader leaves no macro behind, and the fragment shader includes its chunks again. */
  readStage(part: Part): void {
    const outer = [new Map<string, Macro>(this.expander.macros), new Set(this.included)] as const;
    this.read(part);
    if (part.isVertex) [this.expander.macros, this.included] = outer;
  }

  private read(part: Part): void {
    const depth = this.conditions.length;
    const all = tokenize(part);
    let code: Token[] = [];
    const flush = (): void => {
      for (const token of this.expander.expand(code)) this.result.tokens.push(token);
      code = [];
    };
    for (let index = 0; index < all.length; index++) {
      const token = all[index] as Token;
      if (token.text === '#' && token.startsLine) {
        flush();
        const words: Token[] = [];
        while (all[index + 1]?.startsLine === false) words.push(all[++index] as Token);
        this.obey(
          token,
          words.filter(({ kind }) => kind !== 'comment'),
        );
      } else if (this.isActive) {
        (token.kind === 'comment' ? this.result.comments : code).push(token);
      }
    }
    flush();
    const open = this.conditions[depth] && this.conditions.at(-1);
    if (open) throw new CodeFault('This #if has no #endif.', open.start);
  }

  private get isActive(): boolean {
    return this.conditions.at(-1)?.isActive ?? true;
  }

  private obey(hash: Token, [directive, ...words]: Token[]): void {
    const name = directive?.text ?? 'pragma';
    const { macros } = this.expander;
    if (/^(if|ifdef|ifndef|elif|else|endif)$/.test(name)) return this.branch(hash, name, words);
    if (!this.isActive || IGNORED.has(name)) return;
    if (name === 'define') return void macros.set(...readMacro(words, hash));
    if (name === 'undef') return void macros.delete(words[0]?.text ?? '');
    const rest = words
      .map(({ gap, text }) => gap + text)
      .join('')
      .slice(0, 200);
    if (name === 'error') throw new CodeFault(`#error${rest}`, hash);
    if (name !== 'include') throw new CodeFault(`GLSL has no directive #${name}.`, hash);
    if (!/^\s*<\s*\w+\s*>;?$/.test(rest))
      throw new CodeFault(`#include${rest} names another file. Paste its text in its place.`, hash);
    this.include(words[1] as Token);
  }

  private include(name: Token): void {
    const chunk = CHUNKS.get(name.text);
    if (name.part.port !== undefined) this.result.includes.push(name);
    if (!chunk || this.included.has(name.text)) return;
    const text: Part = { text: chunk.text, isVertex: name.part.isVertex };
    if (!chunk.isStatements) {
      this.included.add(name.text);
      return this.readApart(text);
    }
    const start = this.result.tokens.length;
    this.read(text);
    // As with a macro, what it makes stands on the line that asks for it.
    const { part, line, offset } = name;
    for (const token of this.result.tokens.slice(start))
      Object.assign(token, { part, line, offset });
  }

  /** A user's `#define EPSILON` must not rewrite a chunk's declarations. Only its switch reaches them. */
  private readApart(chunk: Part): void {
    const { macros } = this.expander;
    const shown = [...macros].filter(
      ([name, { definition }]) => definition.part.port === undefined || name === 'DITHERING',
    );
    this.expander.macros = new Map(shown);
    this.read(chunk);
    this.expander.macros = macros;
  }

  private branch(hash: Token, name: string, words: Token[]): void {
    if (name.startsWith('if'))
      this.conditions.push({ start: hash, isActive: false, isSettled: !this.isActive });
    const condition = this.conditions.at(-1);
    if (!condition) throw new CodeFault(`This #${name} has no #if.`, hash);
    if (name === 'endif') return void this.conditions.pop();
    condition.isActive = !condition.isSettled && this.holds(hash, name, words);
    condition.isSettled ||= condition.isActive;
  }

  private holds(hash: Token, name: string, words: Token[]): boolean {
    const isDefined = (word?: Token): boolean => this.expander.macros.has(word?.text ?? '');
    if (name === 'else') return true;
    if (name.endsWith('def')) return isDefined(words[0]) === (name === 'ifdef');
    const settled: Token[] = [];
    for (let index = 0; index < words.length; index++) {
      const word = words[index] as Token;
      if (word.text !== 'defined') {
        settled.push(word);
        continue;
      }
      const hasBrackets = words[index + 1]?.text === '(';
      const text = String(Number(isDefined(words[index + (hasBrackets ? 2 : 1)])));
      settled.push({ ...word, kind: 'number', text });
      index += hasBrackets ? 3 : 1;
    }
    const tokens = this.expander.expand(settled);
    if (tokens.length === 0) throw new CodeFault(`#${name} needs a condition.`, hash);
    return Boolean(integerValue(parseExpression(tokens)));
  }
}

/** Later stages look for each bracket's partner, which takes longer the deeper they are. */
function checkNesting(tokens: readonly Token[]): void {
  let depth = 0;
  for (const token of tokens) {
    depth = Math.max(depth + Number(isOpener(token)) - Number(isCloser(token)), 0);
    if (depth > MAX_NESTING) throw new CodeFault('The brackets are nested too deeply.', token);
  }
}

export function preprocess(parts: readonly Part[]): Preprocessed {
  const preprocessor = new Preprocessor();
  for (const part of [BUILT_IN, ...parts]) preprocessor.readStage(part);
  checkNesting(preprocessor.result.tokens);
  return preprocessor.result;
}
