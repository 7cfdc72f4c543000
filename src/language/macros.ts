import { CodeFault } from './tokens.ts';
import type { Token } from './tokens.ts';

export interface Macro {
  /** Missing unless it is called like a function. */
  parameters?: readonly string[];
  body: readonly Token[];
  definition: Token;
}

/** A token remembers the macros that made it, which must not expand in it again. */
type Made = Token & { madeBy?: ReadonlySet<string> };

/** For all that macros make, and again for all that they are given. A long name counts as several. */
const MAX_TOKENS = 300_000;
const CHARACTERS_PER_TOKEN = 32;
const MAX_NESTING = 200;
const MAX_PARAMETERS = 256;

const tooMuch = (call: Token): CodeFault =>
  new CodeFault(`The macro "${call.text}" makes too much code.`, call);

/** `words` follows `#define`. */
export function readMacro(words: readonly Token[], directive: Token): [string, Macro] {
  const [name, open] = words;
  if (name?.kind !== 'name') throw new CodeFault('#define needs a name.', directive);
  if (open?.text !== '(' || open.gap)
    return [name.text, { body: words.slice(1), definition: name }];
  const close = words.findIndex(({ text }) => text === ')');
  if (close < 0) throw new CodeFault(`The parameters of "${name.text}" have no ")".`, directive);
  const parameters = words.slice(2, close).flatMap(({ text }) => (text === ',' ? [] : text));
  if (parameters.length > MAX_PARAMETERS)
    throw new CodeFault(`The macro "${name.text}" has too many parameters.`, directive);
  return [name.text, { parameters, body: words.slice(close + 1), definition: name }];
}

/** Takes a call's arguments off a stack whose top is its "(". */
function takeArguments(stack: Made[], call: Token): { values: Made[][]; close: Made } {
  const values: Made[][] = [[]];
  stack.pop();
  for (let depth = 0, token = stack.pop(); token; token = stack.pop()) {
    if (depth === 0 && token.text === ')') return { values, close: token };
    depth += Number(token.text === '(') - Number(token.text === ')');
    if (depth === 0 && token.text === ',') values.push([]);
    else values.at(-1)?.push(token);
  }
  throw new CodeFault(`The call of the macro "${call.text}" has no ")".`, call);
}

function paste(tokens: readonly Made[]): Made[] {
  const pasted: Made[] = [];
  tokens.forEach((token, index) => {
    const left = tokens[index - 1]?.text === '##' ? pasted.pop() : undefined;
    if (token.text !== '##') pasted.push(left ? { ...left, text: left.text + token.text } : token);
  });
  return pasted;
}

export class MacroExpander {
  macros = new Map<string, Macro>();
  private readonly spent = { made: 0, given: 0 };
  /** Most calls repeat one before them, and can share its set. */
  private readonly makers = new Map<Made['madeBy'], Map<string, ReadonlySet<string>>>();

  /** What a macro makes stands on the line of its call. Every token that it gives is a new object. */
  expand(tokens: readonly Token[], nesting = 0): Token[] {
    const stack: Made[] = tokens.toReversed();
    const result: Made[] = [];
    for (let token = stack.pop(); token; token = stack.pop()) {
      const macro = token.madeBy?.has(token.text) ? undefined : this.macros.get(token.text);
      if (token.text === '__LINE__')
        result.push({ ...token, kind: 'number', text: String(token.line) });
      else if (!macro || (macro.parameters && stack.at(-1)?.text !== '(')) result.push(token);
      else for (const made of this.call(token, macro, stack, nesting).reverse()) stack.push(made);
    }
    return result;
  }

  /** The macro itself, and those that made the whole of its call. */
  private makersOf({ text, madeBy }: Made, close: Made): ReadonlySet<string> {
    if (madeBy !== close.madeBy)
      return new Set([...(madeBy ?? [])].filter((name) => close.madeBy?.has(name))).add(text);
    const known = this.makers.get(madeBy) ?? new Map<string, ReadonlySet<string>>();
    const makers = known.get(text) ?? new Set(madeBy).add(text);
    this.makers.set(madeBy, known.set(text, makers));
    return makers;
  }

  private spend(on: 'made' | 'given', tokens: readonly Token[], call: Token): void {
    for (const { text } of tokens) this.spent[on] += Math.ceil(text.length / CHARACTERS_PER_TOKEN);
    if (this.spent[on] > MAX_TOKENS) throw tooMuch(call);
  }

  /** Our own code may call a user's macro, and the fault is then in its definition. */
  private call(name: Made, macro: Macro, stack: Made[], nesting: number): Made[] {
    try {
      return this.replace(name, macro, stack, nesting);
    } catch (fault) {
      if (!(fault instanceof CodeFault) || fault.port !== undefined) throw fault;
      throw new CodeFault(fault.message, macro.definition);
    }
  }

  private replace(call: Made, { parameters, body }: Macro, stack: Made[], nesting: number): Made[] {
    const { values, close } = parameters ? takeArguments(stack, call) : { values: [], close: call };
    if (parameters && values.length !== Math.max(parameters.length, 1))
      throw new CodeFault(
        `The macro "${call.text}" takes ${parameters.length} arguments, but is given ${values.length}.`,
        call,
      );
    if (nesting + (call.madeBy?.size ?? 0) > MAX_NESTING) throw tooMuch(call);
    for (const value of values) this.spend('given', value, call);

    const madeBy = this.makersOf(call, close);
    const unions = new Map<Made['madeBy'], ReadonlySet<string>>([[undefined, madeBy]]);
    const joined = (own: Made['madeBy']): ReadonlySet<string> => {
      const union = unions.get(own) ?? new Set([...(own ?? []), ...madeBy]);
      unions.set(own, union);
      return union;
    };
    const expanded = values.map((value) => this.expand(value, nesting + 1) as Made[]);
    const filled = body.flatMap((token, index): Made[] => {
      const which = parameters?.indexOf(token.text) ?? -1;
      const isPasted = body[index - 1]?.text === '##' || body[index + 1]?.text === '##';
      const tokens: Made[] = (isPasted ? values : expanded)[which] ?? [token];
      this.spend('made', tokens, call);
      return tokens.map((given, at) => ({
        ...given,
        gap: at === 0 ? token.gap : given.gap,
        madeBy: joined(given.madeBy),
      }));
    });
    const { part, line, offset, gap } = call;
    return paste(filled).map((token, index) => ({
      ...token,
      part,
      line,
      offset,
      gap: index === 0 ? gap : token.gap.slice(0, 1),
    }));
  }
}
