/** Writes a module as GLSL that can share a shader with any other. */
import { BUILT_IN_TYPE, isQualified } from './declarations.ts';
import type { Declaration, FunctionDeclaration, Variable } from './declarations.ts';
import { inCallOrder } from './module.ts';
import type { CodeModule } from './module.ts';
import { Naming } from './naming.ts';
import type { OuterNames } from './naming.ts';
import type { Global } from './scopes.ts';
import { commentLines } from './tokens.ts';
import type { Part, Token } from './tokens.ts';

export interface PrintedLine {
  text: string;
  place?: { port: string; line: number };
}

/** What the rest of the shader gives a module. */
export interface Supplies {
  /** The name of each sampler uniform. */
  samplers: ReadonlyMap<Variable, string>;
  /** For each field, an expression of its argument, `at`. */
  fields: ReadonlyMap<FunctionDeclaration, string>;
  /** The uniforms that `start` takes, in order. */
  values: readonly Variable[];
  /** Variables of the caller that the fields' expressions read. `start` takes them last. */
  captures: readonly { type: string; name: string }[];
}

export interface Printed {
  lines: PrintedLine[];
  entry: string;
  /** A function to call before each call of `entry`. It gives every global its first value. */
  start?: string;
  uses: string[];
}

const WORD_END = /[\w.]$/;
const WORD_START = /^\.?\w/;
const OPERATOR = /^[-+*/%&|^<>=!]/;

/** Whether two tokens that a macro has brought together would be read as one. */
function wouldJoin(before: Token, after: string): boolean {
  if (before.kind === 'symbol') return OPERATOR.test(before.text) && OPERATOR.test(after);
  return WORD_END.test(before.text) && WORD_START.test(after);
}

function placeOf({ part: { port }, line }: Token): PrintedLine['place'] {
  return port === undefined ? undefined : { port, line };
}

/** A token of ours, on the line of `near`. */
const word = (text: string, near: Token, gap = ''): Token => ({
  ...near,
  kind: 'symbol',
  text,
  gap,
});

/**
 * The globals that `start` sets. A function may run many times for a pixel, and a global's first
 * value need not be constant.
 */
function lateGlobals({ declarations, meanings }: CodeModule): Set<Declaration> {
  const late = new Set<Declaration>();
  for (const variable of declarations) {
    if (variable.kind !== 'variable') continue;
    const { array, initializer } = variable;
    const varies = initializer.some((token) => {
      const [first] = (meanings.get(token) as Global | undefined)?.declarations ?? [];
      return first && first.kind !== 'struct' && (!isQualified(first, 'const') || late.has(first));
    });
    const hasNoSize = array.length === 2;
    if (!hasNoSize && (varies || (array.length === 0 && !isQualified(variable, 'const'))))
      late.add(variable);
  }
  return late;
}

class Printer {
  private readonly late: ReadonlySet<Declaration>;
  private readonly lines: PrintedLine[] = [];
  private readonly naming: Naming;
  /** The comments of each text that are yet to be printed, last first. */
  private readonly comments = new Map<Part, Token[]>();

  constructor(
    private readonly module: CodeModule,
    names: OuterNames,
    private readonly supplies: Supplies,
  ) {
    this.late = lateGlobals(module);
    this.naming = new Naming(module, names, supplies.samplers);
    for (const comment of module.comments.toReversed()) {
      if (!this.comments.get(comment.part)?.push(comment))
        this.comments.set(comment.part, [comment]);
    }
  }

  print(): Printed {
    const { module, naming, supplies } = this;
    const captured = new Map(
      supplies.captures.map(({ name }) => [name, naming.fresh(`caller_${name}`)]),
    );
    for (const { type, name } of supplies.captures)
      this.lines.push({ text: `${type} ${captured.get(name)};` });
    const blocks = new Map(
      module.declarations.map((declaration) => {
        const from = this.lines.length;
        this.declare(declaration, captured);
        return [declaration, this.lines.splice(from)];
      }),
    );
    inCallOrder(module).forEach((declaration, index, all) => {
      const isRun = declaration.kind === 'variable' && all[index - 1]?.kind === 'variable';
      if (index > 0 && !isRun) this.lines.push({ text: '' });
      for (const line of blocks.get(declaration) ?? []) this.lines.push(line);
    });
    const start = this.writeStart(captured);
    return {
      lines: this.lines,
      entry: naming.of(module.entry.name),
      start,
      uses: [...naming.outside],
    };
  }

  private declare(declaration: Declaration, captured: ReadonlyMap<string, string>): void {
    if (declaration.kind === 'variable') return this.declareVariable(declaration);
    const call = declaration.kind === 'prototype' && this.supplies.fields.get(declaration);
    if (!call) return this.write(declaration.tokens, '', true);
    const { type, name, parameters } = declaration;
    const value = call.replace(/(?<![.\w])[A-Za-z_]\w*/g, (used) => {
      this.naming.outside.add(used);
      return captured.get(used) ?? used;
    });
    const text = `${type.text} ${this.naming.of(name)}(${parameters[0]?.type.text} at) { return ${value}; }`;
    this.lines.push({ text, place: placeOf(name) });
  }

  private declareVariable(variable: Variable): void {
    if (this.supplies.samplers.has(variable)) return;
    const { type, name, array, initializer } = variable;
    const stays = initializer.length > 0 && !this.late.has(variable);
    const qualifier = isQualified(variable, 'const') && stays ? 'const ' : '';
    const head = `${qualifier}${this.naming.of(type)} ${this.naming.of(name)}`;
    const tokens = [
      word(head, name),
      ...array,
      ...(stays ? [word('=', name, ' '), ...spaced(initializer)] : []),
    ];
    this.write([...tokens, word(';', tokens.at(-1) as Token)], '', true);
  }

  private writeStart(captured: ReadonlyMap<string, string>): string | undefined {
    const { naming, supplies, lines } = this;
    const given = [
      ...supplies.values.map(({ type, name }) => [type.text, naming.of(name)]),
      ...supplies.captures.map(({ type, name }) => [type, captured.get(name)]),
    ].map(([type, global]) => ({ type, global, parameter: naming.fresh(`new_${global}`) }));
    const wired = new Set(supplies.values);
    const opening = lines.length;
    for (const { global, parameter } of given) lines.push({ text: `  ${global} = ${parameter};` });
    for (const variable of this.module.declarations) {
      if (variable.kind !== 'variable' || !this.late.has(variable)) continue;
      const { type, name, initializer } = variable;
      if (isQualified(variable, 'uniform') && (initializer.length === 0 || wired.has(variable)))
        continue;
      if (initializer.length === 0 && !BUILT_IN_TYPE.test(type.text)) continue;
      const value =
        initializer.length > 0 ? spaced(initializer) : [word(`${type.text}(0)`, name, ' ')];
      this.write(
        [word(`${naming.of(name)} =`, name), ...value, word(';', value.at(-1) as Token)],
        '  ',
        false,
      );
    }
    if (lines.length === opening) return undefined;
    const start = naming.fresh(`start_${naming.of(this.module.entry.name)}`);
    const parameters = given.map(({ type, parameter }) => `${type} ${parameter}`).join(', ');
    lines.splice(opening, 0, { text: '' }, { text: `void ${start}(${parameters}) {` });
    lines.push({ text: '}' });
    return start;
  }

  /** Keeps the user's lines, indentation and blank lines. */
  private write(tokens: readonly Token[], indent: string, withComments: boolean): void {
    tokens.forEach((token, index) => {
      const before = tokens[index - 1];
      const cast = this.module.casts.get(token);
      const text = (cast?.before ?? '') + this.naming.of(token) + (cast?.after ?? '');
      if (before?.part === token.part && before.line >= token.line) {
        (this.lines.at(-1) as PrintedLine).text +=
          (token.gap || (wouldJoin(before, cast?.before || token.text) ? ' ' : '')) + text;
        return;
      }
      if (before && withComments) this.endLine(before);
      const margin = indent + (before ? token.gap : '');
      const above = withComments ? this.commentsAbove(token) : [];
      if (before && token.line > before.line + above.length + 1) this.lines.push({ text: '' });
      for (const comment of above) this.lines.push({ text: `${margin}//${comment}` });
      this.lines.push({ text: margin + text, place: placeOf(token) });
    });
    if (withComments) this.endLine(tokens.at(-1) as Token);
  }

  /** Only those directly above a line are about it. Others went with code that has been dropped. */
  private commentsAbove({ part, line }: Token): string[] {
    const waiting = this.comments.get(part) ?? [];
    let above: string[] = [];
    let next = 0;
    while ((waiting.at(-1)?.line ?? line) < line) {
      const comment = waiting.pop() as Token;
      const texts = commentLines(comment.text);
      above = comment.startsLine ? [...(comment.line === next ? above : []), ...texts] : [];
      next = comment.line + texts.length;
    }
    return next === line ? above : [];
  }

  private endLine({ part, line }: Token): void {
    const waiting = this.comments.get(part) ?? [];
    while (waiting.at(-1)?.line === line)
      (this.lines.at(-1) as PrintedLine).text +=
        ` //${commentLines((waiting.pop() as Token).text).join(' ')}`;
  }
}

function spaced([first, ...rest]: readonly Token[]): Token[] {
  return first ? [word('', first, first.gap ? '' : ' '), first, ...rest] : [];
}

export function printModule(module: CodeModule, names: OuterNames, supplies: Supplies): Printed {
  const printed = new Printer(module, names, supplies).print();
  const credits = module.credits.flatMap((credit) => credit.split('\n'));
  return {
    ...printed,
    lines: [...credits.map((line) => ({ text: `// ${line}`.trimEnd() })), ...printed.lines],
  };
}
