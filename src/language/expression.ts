/** Expressions with C's operators: conditions, sizes, defaults, and the Expression node. */
import { CodeFault } from './tokens.ts';
import type { Token } from './tokens.ts';

export interface Expression {
  /** A `call` and a `member` are named by their token. `?` is an operator with three operands. */
  kind: 'number' | 'name' | 'call' | 'member' | 'operator';
  token: Token;
  operands: Expression[];
}

const LEVELS = ['||', '^^', '&&', '|', '^', '&', '== !=', '< > <= >=', '<< >>', '+ -', '* / %'];
export const PRECEDENCE: ReadonlyMap<string, number> = new Map(
  LEVELS.flatMap((level, rank) => level.split(' ').map((text) => [text, rank + 1] as const)),
);
const PREFIXES = ['-', '+', '!', '~'];
const MAX_DEPTH = 200;

class Parser {
  private next = 0;
  private depth = 0;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly caretIsPower: boolean,
  ) {}

  whole(): Expression {
    const expression = this.choice();
    if (this.next < this.tokens.length) this.refuse('an operator');
    return expression;
  }

  private choice(): Expression {
    const condition = this.binary(1);
    const token = this.accept('?');
    if (!token) return condition;
    const yes = this.nested(() => this.choice());
    this.expect(':');
    return {
      kind: 'operator',
      token,
      operands: [condition, yes, this.nested(() => this.choice())],
    };
  }

  private binary(lowest: number): Expression {
    let left = this.unary();
    // Each operator in a row makes the tree one level deeper.
    for (let count = 0; ; count++) {
      const token = this.tokens[this.next];
      const rank = PRECEDENCE.get(token?.text ?? '') ?? 0;
      if (!token || rank < lowest) return left;
      if (count > MAX_DEPTH) throw new CodeFault('The expression is too long.', token);
      this.next++;
      left = { kind: 'operator', token, operands: [left, this.binary(rank + 1)] };
    }
  }

  private unary(): Expression {
    return this.nested(() => {
      const prefix = this.accept(...PREFIXES);
      if (prefix) return { kind: 'operator', token: prefix, operands: [this.unary()] };
      const base = this.members(this.primary());
      const token = this.caretIsPower ? this.accept('^') : undefined;
      return token ? { kind: 'operator', token, operands: [base, this.unary()] } : base;
    });
  }

  private members(owner: Expression): Expression {
    if (!this.accept('.')) return owner;
    const token = this.tokens[this.next];
    if (token?.kind !== 'name') return this.refuse('a component such as x');
    this.next++;
    return this.nested(() => this.members({ kind: 'member', token, operands: [owner] }));
  }

  private primary(): Expression {
    if (this.accept('(')) {
      const inner = this.choice();
      this.expect(')');
      return inner;
    }
    const token = this.tokens[this.next];
    if (token?.kind !== 'name' && token?.kind !== 'number')
      return this.refuse('a number or a name');
    this.next++;
    if (token.kind === 'number' || !this.accept('('))
      return { kind: token.kind, token, operands: [] };
    const operands: Expression[] = [];
    do operands.push(this.choice());
    while (this.accept(','));
    this.expect(')');
    return { kind: 'call', token, operands };
  }

  private nested(parse: () => Expression): Expression {
    if (++this.depth > MAX_DEPTH)
      throw new CodeFault('The expression is nested too deeply.', this.tokens[0]);
    const expression = parse();
    this.depth--;
    return expression;
  }

  private accept(...texts: string[]): Token | undefined {
    return texts.includes(this.tokens[this.next]?.text ?? '')
      ? this.tokens[this.next++]
      : undefined;
  }

  private expect(text: string): void {
    if (!this.accept(text)) this.refuse(`"${text}"`);
  }

  private refuse(wanted: string): never {
    const found = this.tokens[this.next];
    const what = found ? `found ${JSON.stringify(found.text)}` : 'the expression ends';
    throw new CodeFault(`Expected ${wanted}, but ${what}.`, found ?? this.tokens.at(-1));
  }
}

export function parseExpression(
  tokens: readonly Token[],
  { caretIsPower = false } = {},
): Expression {
  return new Parser(tokens, caretIsPower).whole();
}

export function numberOf({ text }: Token): number {
  if (/^0x/i.test(text)) return parseInt(text, 16);
  return Number(text.replace(/[uf]$/i, ''));
}

const ON_INTEGERS: Record<string, (a: number, b: number) => number | boolean> = {
  '||': (a, b) => (a || b ? 1 : 0),
  '^^': (a, b) => !a !== !b,
  '&&': (a, b) => (a && b ? 1 : 0),
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '&': (a, b) => a & b,
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => Math.trunc(a / b),
  '%': (a, b) => a % b,
};

/** As the preprocessor works it out: a name is 0. */
export function integerValue({ kind, token, operands }: Expression): number {
  if (kind === 'number') return numberOf(token);
  if (kind === 'name') return Number(token.text === 'true');
  if (kind !== 'operator')
    throw new CodeFault(`"${token.text}" cannot be used in a condition.`, token);
  const [a = 0, b = 0, c = 0] = operands.map(integerValue);
  if (operands.length === 3) return a ? b : c;
  if (operands.length === 1) return { '-': -a, '!': Number(!a), '~': ~a }[token.text] ?? a;
  return Number(ON_INTEGERS[token.text]?.(a, b));
}
