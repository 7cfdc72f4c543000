/** Expressions as GLSL, on one line or broken to fit. */
import { constant } from '../tree/build.ts';
import { POSTFIX, PRECEDENCE, UNARY } from '../tree/precedence.ts';
import type { Expression, Variable } from '../tree/tree.ts';
import { partOf } from '../tree/types.ts';
import { numberText } from './numbers.ts';

export const LINE_WIDTH = 100;

export interface Names {
  variable(variable: Variable): string;
  routine(key: string): string;
}

const AS_WISHED: Names = { variable: ({ name }) => name, routine: (key) => key };
const BIT_OPERATORS = new Set(['&', '|', '^', '<<', '>>']);

function levelOf({ kind, name, values, type }: Expression): number {
  if (kind === 'binary') return PRECEDENCE.get(name) as number;
  if (kind === 'select') return 0;
  const isNegative = type.size === 1 && (values?.[0] ?? 0) < 0;
  return kind === 'unary' || kind === 'update' || isNegative ? UNARY : POSTFIX;
}

/** Also where only the reader needs them: in bit operations, and around `&&` inside `||`. */
function needsBrackets(whole: Expression, place: number): boolean {
  const part = whole.args[place] as Expression;
  const outer = levelOf(whole);
  const inner = levelOf(part);
  if (whole.kind === 'select') return place < 2 && inner === 0;
  if (whole.kind !== 'binary') return inner < POSTFIX;
  const isMixed = part.kind === 'binary' && part.name !== whole.name;
  if (isMixed && (BIT_OPERATORS.has(whole.name) || (whole.name === '||' && part.name === '&&')))
    return true;
  return inner < outer + place;
}

/** The arguments of a constant's constructor. */
export function partsOf({ type, values = [] }: Expression): Expression[] {
  const { members, element, columns, size } = type;
  const slice = (part: typeof type, from: number): Expression =>
    constant(part, values.slice(from, from + part.size));
  if (members) return members.map((member) => slice(member.type, member.offset));
  const part = element ?? partOf(columns ? partOf(type) : type);
  const stride = columns ? size / columns + 1 : 1;
  const isRepeated =
    !element && values.every((value, at) => value === (at % stride === 0 ? values[0] : 0));
  return Array.from({ length: isRepeated ? 1 : size / part.size }, (_, at) =>
    slice(part, at * part.size),
  );
}

/** What stands before the brackets of a call or constructor, and what stands in them. */
function callOf(expression: Expression, names: Names): [string, readonly Expression[]] | undefined {
  const { kind, type, name, args } = expression;
  if (kind === 'built-in') return [name, args];
  if (kind === 'call' || kind === 'opaque') return [names.routine(name), args];
  if (kind !== 'construct' && (kind !== 'constant' || (type.scalar && type.size === 1))) return;
  const parts = kind === 'constant' ? partsOf(expression) : args;
  return [type.element ? `${type.element.name}[]` : type.name, parts];
}

function operandText(whole: Expression, place: number, names: Names): string {
  const text = printExpression(whole.args[place] as Expression, names);
  return needsBrackets(whole, place) ? `(${text})` : text;
}

export function printExpression(expression: Expression, names = AS_WISHED): string {
  const { kind, name, args, variable, values, type } = expression;
  if (variable) return names.variable(variable);
  if (values && type.scalar && type.size === 1)
    return name || numberText(type.scalar, values[0] as number);
  const called = callOf(expression, names);
  if (called) {
    let list = '';
    for (const arg of called[1]) list += (list && ', ') + printExpression(arg, names);
    return `${called[0]}(${list})`;
  }
  const first = operandText(expression, 0, names);
  if (kind === 'member') return `${first}.${name}`;
  if (kind === 'index') return `${first}[${printExpression(args[1] as Expression, names)}]`;
  if (args.length === 1) return name.startsWith(' ') ? first + name.trim() : name + first;
  const two = `${first} ${name} ${operandText(expression, 1, names)}`;
  return kind === 'select' ? `${two} : ${operandText(expression, 2, names)}` : two;
}

/** The operands of `a + b - c`, each with the operator before it. */
function chainOf(whole: Expression): { owner: Expression; place: number; lead: string }[] {
  const link = (place: number, lead: string) => ({ owner: whole, place, lead });
  if (whole.kind === 'select') return [link(0, ''), link(1, '? '), link(2, ': ')];
  const [left] = whole.args as [Expression];
  const goesOn =
    left.kind === 'binary' && levelOf(left) === levelOf(whole) && !needsBrackets(whole, 0);
  return [...(goesOn ? chainOf(left) : [link(0, '')]), link(1, `${whole.name} `)];
}

/** The lines of `before`, the expression and `after`. `before` starts with its indentation. */
export function wrapExpression(
  before: string,
  expression: Expression,
  after: string,
  names: Names,
): string[] {
  const line = before + printExpression(expression, names) + after;
  if (line.length <= LINE_WIDTH) return [line];
  const indent = /^ */.exec(before)?.[0] ?? '';
  const lines: string[] = [];
  /** Adds to the last line if it fits there and that line is whole. */
  let isOpen = false;
  const add = (lead: string, part: Expression, tail: string, mayJoin = true): void => {
    const text = ` ${lead}${printExpression(part, names)}${tail}`;
    if (mayJoin && isOpen && (lines.at(-1) as string).length + text.length <= LINE_WIDTH)
      return void (lines[lines.length - 1] += text);
    const own = wrapExpression(
      lines.length > 0 ? `${indent}  ${lead}` : before + lead,
      part,
      tail,
      names,
    );
    lines.push(...own);
    isOpen = own.length === 1;
  };

  const { kind, name, args, type } = expression;
  const called = callOf(expression, names);
  if (called && called[1].length > 0) {
    const [head, parts] = called;
    const rows = type.columns && parts.length === type.size ? type.size / type.columns : Infinity;
    lines.push(`${before}${head}(`);
    parts.forEach((part, at) => add('', part, at < parts.length - 1 ? ',' : '', at % rows > 0));
    return [...lines, `${indent})${after}`];
  }
  if (kind === 'binary' || kind === 'select') {
    chainOf(expression).forEach(({ owner, place, lead }, at, { length }) => {
      const [open, close] = needsBrackets(owner, place) ? '()' : ['', ''];
      const tail = close + (at === length - 1 ? after : '');
      add(lead + open, owner.args[place] as Expression, tail, kind === 'binary');
    });
    return lines;
  }
  if (kind !== 'member' && kind !== 'unary') return [line];
  const [open, close] = needsBrackets(expression, 0) ? '()' : ['', ''];
  const [lead, tail] = kind === 'unary' ? [name + open, close] : [open, `${close}.${name}`];
  return wrapExpression(before + lead, args[0] as Expression, tail + after, names);
}
