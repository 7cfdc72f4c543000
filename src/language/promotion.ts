/**
 * Desktop GLSL turns an int into a float where one is needed, and GLSL ES does not. This finds those
 * places. Where a type is not certain it does nothing, so code that was valid stays as it is.
 */
import type { Declaration, FunctionDeclaration, Typed } from './declarations.ts';
import { PRECEDENCE } from './expression.ts';
import { tokensOf } from './declarations.ts';
import type { Global, Resolved } from './scopes.ts';
import { closerOf, CodeFault } from './tokens.ts';
import type { Token } from './tokens.ts';

/** Text to put before and after a token. */
export type Casts = Map<Token, { before: string; after: string }>;

/** `type` is `float` for all that is made of floats, ends in `[]` for an array, and may be empty. */
interface Operand {
  type: string;
  first: number;
  last: number;
}

const MAX_DEPTH = 200;
const WHOLE = /^(?:(u?)int|([iu])vec([234]))$/;
const ON_FLOATS =
  /^(a?(sin|cos|tan)h?|pow|exp2?|log2?|(inverse)?sqrt|floor|ceil|fract|round|trunc|mod|mix|(smooth)?step|radians|degrees|length|distance|dot|cross|normalize|reflect|refract)$/;
const ON_ANY = /^(abs|sign|min|max|clamp)$/;
/** Whole tokens only: `##` can make others that begin alike, which nothing would consume. */
const OPENS_VALUE = /^([-+!~(]|\+\+|--)$/;
const KEYWORDS = /^(if|else|for|while|do|switch|case|default|struct|const|in|out|inout)$/;

const simplified = (type = ''): string => (/^(float|vec\d|mat\d)/.test(type) ? 'float' : type);
const typeOf = ({ type, array }: Typed): string =>
  simplified(type.text + (array.length > 0 ? '[]' : ''));
const scalarOf = (type: string): string =>
  type.replace(/^ivec\d$/, 'int').replace(/^uvec\d$/, 'uint');

class Promoter {
  private next = 0;
  private depth = 0;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly resolved: Resolved,
    private readonly casts: Casts,
  ) {}

  /** Reads each expression in turn. A declaration reads as a type and then an assignment. */
  statements(returns: string): void {
    while (this.next < this.tokens.length) {
      const { text, kind } = this.tokens[this.next] as Token;
      const isSkipped = kind === 'symbol' ? !OPENS_VALUE.test(text) : KEYWORDS.test(text);
      if (this.accept('return')) this.convert(this.assignment(), returns);
      else if (isSkipped) this.next += KEYWORDS.test(text) && this.peek(1) === '(' ? 2 : 1;
      else this.assignment();
    }
  }

  initializer(type: string): void {
    this.convert(this.assignment(), type);
  }

  private assignment(): Operand {
    if (++this.depth > MAX_DEPTH)
      throw new CodeFault('The expression is nested too deeply.', this.tokens[this.next]);
    let result = this.binary(1);
    if (this.accept('?')) {
      const yes = this.assignment();
      const type = this.accept(':') ? this.unify(yes, this.assignment()) : '';
      result = this.since(result.first, type);
    } else if (/^[-+*/%&|^]?=$/.test(this.peek())) {
      this.next++;
      this.convert(this.assignment(), result.type);
      result = this.since(result.first, result.type);
    }
    this.depth--;
    return result;
  }

  private binary(lowest: number): Operand {
    let left = this.unary();
    for (let rank; (rank = PRECEDENCE.get(this.peek()) ?? 0) >= lowest;) {
      const operator = this.tokens[this.next++]?.text ?? '';
      const right = this.binary(rank + 1);
      const type = /^(<<|>>)$/.test(operator) ? left.type : this.unify(left, right);
      left = this.since(left.first, /^([<>]=?|[=!]=|&&|\|\||\^\^)$/.test(operator) ? 'bool' : type);
    }
    return left;
  }

  private unary(): Operand {
    const first = this.next;
    while (/^([-+!~]|\+\+|--)$/.test(this.peek())) this.next++;
    let type = this.primary();
    for (;;) {
      if (this.accept('.')) type = this.member(type);
      else if (this.peek() === '[') type = this.element(type);
      else if (!this.accept('++') && !this.accept('--')) return this.since(first, type);
    }
  }

  private primary(): string {
    if (this.peek() === '(') return this.list().at(-1)?.type ?? '';
    const token = this.tokens[this.next];
    if (!token || token.kind === 'symbol') return '';
    this.next++;
    if (token.kind === 'number')
      return /^(0x[\da-f]+|\d+)u?$/i.test(token.text)
        ? /u$/i.test(token.text)
          ? 'uint'
          : 'int'
        : 'float';
    const declarations = (this.resolved.meanings.get(token) as Global | undefined)?.declarations;
    if (this.peek() === '(') return this.call(token.text, declarations ?? [], this.list());
    const [declaration] = declarations ?? [];
    return declaration?.kind === 'variable'
      ? typeOf(declaration)
      : simplified(this.resolved.types.get(token));
  }

  private call(name: string, declarations: readonly Declaration[], given: Operand[]): string {
    const overloads = declarations.filter(
      (item): item is FunctionDeclaration =>
        'parameters' in item && item.parameters.length === given.length,
    );
    const agreed = (types: string[]): string =>
      new Set(types).size === 1 ? (types[0] as string) : '';
    if (overloads.length > 0) {
      given.forEach((operand, i) =>
        this.convert(
          operand,
          agreed(overloads.map(({ parameters }) => typeOf(parameters[i] as Typed))),
        ),
      );
      return agreed(overloads.map(typeOf));
    }
    if (declarations.length > 0) return declarations[0]?.kind === 'struct' ? name : '';
    if (ON_FLOATS.test(name) || (ON_ANY.test(name) && given.some(({ type }) => type === 'float'))) {
      for (const operand of given) this.convert(operand, 'float');
      return 'float';
    }
    if (ON_ANY.test(name)) return agreed(given.map(({ type }) => type));
    if (/^tex(ture(2D|Lod)?|elFetch)$/.test(name)) return 'float';
    return WHOLE.test(name) || simplified(name) === 'float'
      ? simplified(name.replace(/^float.+/, ''))
      : '';
  }

  private member(owner: string): string {
    const name = this.tokens[this.next++]?.text ?? '';
    if (this.peek() === '(') return this.list() && 'int';
    const whole = WHOLE.exec(owner);
    if (whole) return name.length === 1 ? scalarOf(owner) : `${owner[0]}vec${name.length}`;
    return owner === 'float' || !owner ? owner : simplified(this.resolved.members.get(name));
  }

  /** Also the brackets of an array's declaration or constructor. */
  private element(owner: string): string {
    const isConstructor = /^(float|vec\d)$/.test(this.peek(-1));
    const isDeclaration = this.resolved.declarators.has(this.tokens[this.next - 1] as Token);
    this.list();
    if (this.peek() === '(')
      for (const operand of this.list()) this.convert(operand, isConstructor ? 'float' : '');
    return isDeclaration ? '' : owner.endsWith('[]') ? owner.slice(0, -2) : scalarOf(owner);
  }

  /** What stands between the bracket that comes next and its partner. */
  private list(): Operand[] {
    const close = closerOf(this.tokens, this.next++);
    const operands: Operand[] = [];
    for (; this.next < close; this.next++) {
      const operand = this.assignment();
      operands.push(/^[,)\]]$/.test(this.peek()) ? operand : { ...operand, type: '' });
    }
    this.next = close + 1;
    return operands;
  }

  private unify(a: Operand, b: Operand): string {
    const type =
      [a, b].find((operand) => operand.type === 'float') ??
      [a, b].find((operand) => /^u(int|vec\d)$/.test(operand.type));
    if (type) for (const operand of [a, b]) this.convert(operand, type.type);
    if (type?.type === 'float') return 'float';
    if (!WHOLE.test(a.type) || !WHOLE.test(b.type)) return '';
    const size = /\d/.exec(a.type + b.type)?.[0];
    return size ? `${type ? 'u' : 'i'}vec${size}` : type ? 'uint' : 'int';
  }

  private convert({ type, first, last }: Operand, to: string): void {
    const whole = WHOLE.exec(type);
    const toUnsigned = /^u(int|vec\d)$/.test(to) && type.startsWith('i');
    const [start, end] = [this.tokens[first], this.tokens[last]];
    if (!whole || !start || !end || (to !== 'float' && !toUnsigned)) return;
    const cast = whole[3]
      ? `${toUnsigned ? 'u' : ''}vec${whole[3]}`
      : toUnsigned
        ? 'uint'
        : 'float';
    const add = (token: Token, before: string, after: string): void => {
      const known = this.casts.get(token) ?? { before: '', after: '' };
      this.casts.set(token, { before: before + known.before, after: known.after + after });
    };
    if (start === end && /^(0|[1-9]\d*)$/.test(start.text) && !this.casts.has(start))
      return add(start, '', toUnsigned ? 'u' : '.0');
    add(start, `${cast}(`, '');
    add(end, '', ')');
  }

  private since(first: number, type: string): Operand {
    return { type, first, last: this.next - 1 };
  }

  private peek(ahead = 0): string {
    return this.tokens[this.next + ahead]?.text ?? '';
  }

  private accept(text: string): boolean {
    const isNext = this.peek() === text;
    if (isNext) this.next++;
    return isNext;
  }
}

export function castsFor(declarations: readonly Declaration[], resolved: Resolved): Casts {
  const casts: Casts = new Map();
  for (const declaration of declarations) {
    if (tokensOf(declaration).every(({ part }) => part.port === undefined)) continue;
    if (declaration.kind === 'variable')
      new Promoter(declaration.initializer, resolved, casts).initializer(typeOf(declaration));
    if (declaration.kind !== 'function') continue;
    const { tokens } = declaration;
    new Promoter(
      tokens.slice(tokens.findIndex(({ text }) => text === '{')),
      resolved,
      casts,
    ).statements(typeOf(declaration));
  }
  return casts;
}
