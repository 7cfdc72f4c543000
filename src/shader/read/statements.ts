import * as make from '../tree/build.ts';
import { rootOf } from '../tree/inspect.ts';
import type { Expression, Statement, Variable } from '../tree/tree.ts';
import { arrayOf, BOOL, vectorOf } from '../tree/types.ts';
import type { Type } from '../tree/types.ts';
import type { Cursor } from './cursor.ts';
import { elementNotes, readExpression, readLength } from './expressions.ts';

const PRECISIONS = new Set(['highp', 'mediump', 'lowp']);
const ASSIGNMENTS = new Set('= += -= *= /= %= &= |= ^= <<= >>='.split(' '));

function withLength(cursor: Cursor, type: Type): Type {
  return cursor.accept('[') ? arrayOf(type, readLength(cursor, type)) : type;
}

export function readType(cursor: Cursor): Type {
  if (PRECISIONS.has(cursor.next)) cursor.take();
  const type = cursor.typeNamed(cursor.next);
  if (!type) throw cursor.unexpected('a type');
  cursor.take();
  return withLength(cursor, type);
}

/** A name, with its array length and value if it has them. */
export function readDeclarator(
  cursor: Cursor,
  base: Type,
): { variable: Variable; value?: Expression } {
  const name = cursor.name();
  let type = withLength(cursor, base);
  const value = cursor.accept('=') ? readExpression(cursor) : undefined;
  if (type.element && value?.type.element) type = value.type;
  if (type.size === 0) throw cursor.fault(`"${name}" needs a type with a size.`);
  const variable = make.local(name, type);
  if (type.element && value) variable.elementNotes = elementNotes.get(value);
  return { variable, value };
}

function readDeclarations(cursor: Cursor): Statement[] {
  const isConstant = cursor.accept('const');
  const type = readType(cursor);
  const statements: Statement[] = [];
  do {
    const { variable: own, value } = readDeclarator(cursor, type);
    if (isConstant) own.qualifier = 'const';
    const variable = cursor.globalNamed(own.name) ?? own;
    cursor.define(variable);
    if (variable === own) own.name = cursor.wishFor(own.name);
    statements.push({ kind: 'declare', variable, value, origin: undefined, comments: undefined });
  } while (cursor.accept(','));
  return statements;
}

/** `a += b` and `a++` are kept as `a = a + b`, and printed as they were. */
function readChange(cursor: Cursor): Statement {
  const first = readExpression(cursor);
  const [counter] = first.args;
  if (first.kind === 'update' && counter?.isPure && counter.type.scalar) {
    const one = make.filled(vectorOf(counter.type.scalar, 1), 1);
    return make.assign(counter, make.binary(first.name.slice(-1), counter, one));
  }
  if (!ASSIGNMENTS.has(cursor.next)) return { kind: 'evaluate', value: first };
  const operator = cursor.take().slice(0, -1);
  if (!rootOf(first) || (operator && !first.isPure))
    throw cursor.fault(`"${operator}=" needs a variable on its left.`);
  const value = readExpression(cursor);
  return make.assign(first, operator ? make.binary(operator, first, value) : value);
}

function readSimple(cursor: Cursor): Statement[] {
  const { next } = cursor;
  const isDeclaration =
    next === 'const' ||
    PRECISIONS.has(next) ||
    (cursor.typeNamed(next) && cursor.afterNext !== '(');
  if (isDeclaration) return readDeclarations(cursor);
  const statements = [readChange(cursor)];
  while (cursor.accept(',')) statements.push(readChange(cursor));
  return statements;
}

function readTest(cursor: Cursor): Expression {
  cursor.expect('(');
  const value = readExpression(cursor);
  cursor.expect(')');
  return value;
}

const readBody = (cursor: Cursor): Statement[] => cursor.inScope(() => readStatement(cursor));

function readFor(cursor: Cursor): Statement {
  cursor.expect('(');
  const start = cursor.next === ';' ? [] : readSimple(cursor);
  cursor.expect(';');
  const value = cursor.next === ';' ? make.constant(BOOL, [1]) : readExpression(cursor);
  cursor.expect(';');
  const step = cursor.next === ')' ? [] : readSimple(cursor);
  cursor.expect(')');
  return { kind: 'loop', start, value, step, body: readBody(cursor) };
}

function readBare(cursor: Cursor): Statement[] {
  const { next } = cursor;
  if (next === '{') return readBlock(cursor);
  if (cursor.accept('for')) return [cursor.inScope(() => readFor(cursor))];
  if (cursor.accept('while'))
    return [{ kind: 'loop', start: [], value: readTest(cursor), step: [], body: readBody(cursor) }];
  if (cursor.accept('if')) {
    const [value, body] = [readTest(cursor), readBody(cursor)];
    return [{ kind: 'if', value, body, otherwise: cursor.accept('else') ? readBody(cursor) : [] }];
  }
  if (next === 'switch' || next === 'do')
    throw cursor.fault(`"${next}" can be used only in a GLSL node.`, cursor.token);
  let statements: Statement[] = [];
  if (next === 'break' || next === 'continue' || next === 'discard') {
    cursor.take();
    statements = [{ kind: next }];
  } else if (cursor.accept('return'))
    statements = [
      { kind: 'return', value: cursor.next === ';' ? undefined : readExpression(cursor) },
    ];
  else if (next !== ';') statements = readSimple(cursor);
  cursor.expect(';');
  return statements;
}

/** Variables are not known by name in the tree, so a bare block needs no place in it. */
function readStatement(cursor: Cursor): Statement[] {
  if (cursor.next === '{') return readBlock(cursor);
  const { origin } = cursor;
  const comments = cursor.comments();
  const statements = readBare(cursor);
  for (const statement of statements) statement.origin = origin;
  const note = cursor.note();
  const [first] = statements;
  if (first) first.comments = comments;
  if (first && note) first.note = note;
  return statements;
}

export function readBlock(cursor: Cursor): Statement[] {
  cursor.expect('{');
  return cursor.inScope(() => {
    const statements: Statement[] = [];
    while (!cursor.accept('}'))
      for (const statement of readStatement(cursor)) statements.push(statement);
    return statements;
  });
}
