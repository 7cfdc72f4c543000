/** A routine's statements as lines, each with the node that it is there for. */
import { isAll, isSame, valuesOf } from '../tree/inspect.ts';
import type {
  Block,
  Expression,
  Line,
  Origin,
  Routine,
  Statement,
  StatementOf,
  Variable,
} from '../tree/tree.ts';
import { commentLines, withNote } from './comments.ts';
import { LINE_WIDTH, printExpression, wrapExpression } from './expression.ts';
import type { Names } from './expression.ts';

const COMPOUND = new Set('+ - * / % & | ^ << >>'.split(' '));

export function declarator(variable: Variable, names: Names): string {
  const { type } = variable;
  const name = names.variable(variable);
  return type.element
    ? `${type.element.name} ${name}[${type.size / type.element.size}]`
    : `${type.name} ${name}`;
}

/** A statement with no block: the text before its value, and the value. */
function simpleParts(statement: Statement, names: Names): [string, Expression?] {
  const { kind, value } = statement;
  if (statement.kind === 'declare') {
    const { variable } = statement;
    const qualifier = variable.qualifier === 'const' && value && valuesOf(value) ? 'const ' : '';
    const start =
      variable.storage === 'global'
        ? names.variable(variable)
        : qualifier + declarator(variable, names);
    return [value ? `${start} = ` : start, value];
  }
  if (statement.kind !== 'assign')
    return [kind === 'evaluate' ? '' : value ? `${kind} ` : kind, value];
  const target = printExpression(statement.target, names);
  const { name, args } = statement.value;
  const [left, right] = args as [Expression, Expression];
  if (
    value?.kind !== 'binary' ||
    !COMPOUND.has(name) ||
    !left.isPure ||
    !isSame(left, statement.target)
  )
    return [`${target} = `, value];
  const isCount = left.type.name === 'int' && '+-'.includes(name) && isAll(right, 1);
  return isCount ? [target + name + name] : [`${target} ${name}= `, right];
}

function simpleText(statement: Statement, names: Names): string {
  const [start, value] = simpleParts(statement, names);
  return value ? start + printExpression(value, names) : start;
}

function loopHeader({ start, value, step }: StatementOf<'loop'>, names: Names): string {
  const test = printExpression(value, names);
  if (start.length + step.length === 0) return `while (${test})`;
  const first = start.map((each, at) => {
    const text = simpleText(each, names);
    return at > 0 && each.kind === 'declare' ? text.slice(text.indexOf(' ') + 1) : text;
  });
  return `for (${first.join(', ')}; ${test}; ${step.map((each) => simpleText(each, names)).join(', ')})`;
}

class BodyPrinter {
  readonly lines: Line[] = [];
  private origin: Origin | undefined;
  private readonly headed = new Set<Origin>();
  private isAtStart = true;

  constructor(private readonly names: Names) {}

  block(block: Block, indent: string): void {
    this.isAtStart = true;
    for (const statement of block) {
      this.remarks(statement, indent);
      this.statement(statement, indent);
      this.isAtStart = false;
    }
  }

  private add(texts: readonly string[], { origin, merged }: Statement): void {
    for (const text of texts) this.lines.push(text ? { text, origin, merged } : { text });
  }

  private remarks(statement: Statement, indent: string): void {
    const { origin, comments = [] } = statement;
    if (origin === this.origin && comments.length === 0) return;
    const texts = [...comments];
    if (origin !== this.origin) {
      const { heading = '' } = origin ?? {};
      if (origin && heading && !this.headed.has(origin)) texts.unshift(heading);
      else if (heading.includes(': ')) texts.unshift(`${heading.split(': ')[0]}, continued.`);
      if (origin) this.headed.add(origin);
      texts.unshift('');
    }
    this.origin = origin;
    const kept = texts.filter((text, at) => text || (at === 0 && !this.isAtStart));
    for (const text of kept) this.add(commentLines(text, indent), statement);
  }

  /** A short statement with no comment stays on the line of its `if` or `for`. */
  private onOneLine(header: string, owner: Statement, [only, more]: Block): boolean {
    if (!only || more || only.comments?.length || only.note || only.origin !== owner.origin)
      return false;
    if (only.kind === 'if' || only.kind === 'loop' || only.kind === 'declare') return false;
    const line = `${header} ${simpleText(only, this.names)};`;
    if (line.length <= LINE_WIDTH)
      this.add([line], { ...only, merged: only.merged ?? owner.merged });
    return line.length <= LINE_WIDTH;
  }

  private statement(statement: Statement, indent: string, lead = ''): void {
    const { names } = this;
    const inner = `${indent}  `;
    if (statement.kind === 'loop') {
      const header = indent + loopHeader(statement, names);
      if (this.onOneLine(header, statement, statement.body)) return;
      const isLong = header.length + 2 > LINE_WIDTH;
      this.add(
        `${isLong ? header.replaceAll('; ', `;\n${inner}`) : header} {`.split('\n'),
        statement,
      );
      this.block(statement.body, inner);
    } else if (statement.kind === 'if') {
      const { value, body, otherwise } = statement;
      const isAlone = otherwise.length === 0 && !lead;
      if (
        isAlone &&
        this.onOneLine(`${indent}if (${printExpression(value, names)})`, statement, body)
      )
        return;
      this.add(wrapExpression(`${indent}${lead}if (`, value, ') {', names), statement);
      this.block(body, inner);
      const [next, more] = otherwise;
      if (next?.kind === 'if' && !more && !next.comments?.length && next.origin === this.origin)
        return this.statement(next, indent, '} else ');
      if (next) this.add([`${indent}} else {`], statement);
      this.block(otherwise, inner);
    } else {
      const [start, value] = simpleParts(statement, names);
      const lines = value
        ? wrapExpression(indent + start, value, ';', names)
        : [`${indent}${start};`];
      return this.add(withNote(lines, statement.note), statement);
    }
    this.add([`${indent}}`], statement);
  }
}

export function routineLines(routine: Routine, names: Names): Line[] {
  const { type, key, comments = [] } = routine;
  const parameters = routine.parameters.map(
    (parameter) =>
      (parameter.qualifier ? `${parameter.qualifier} ` : '') + declarator(parameter, names),
  );
  const start = `${type.name} ${names.routine(key)}(`;
  const signature = `${start}${parameters.join(', ')}) {`;
  const opening =
    signature.length <= LINE_WIDTH
      ? [signature]
      : [
          start,
          ...parameters.map((text, at) => `  ${text}${at < parameters.length - 1 ? ',' : ''}`),
          ') {',
        ];
  const body = new BodyPrinter(names);
  body.block(routine.body, '  ');
  const above = comments.flatMap((text) => commentLines(text, ''));
  return [...[...above, ...opening].map((text) => ({ text })), ...body.lines, { text: '}' }];
}
