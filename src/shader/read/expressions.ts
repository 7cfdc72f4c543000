import { constructed } from '../facts/arithmetic.ts';
import * as make from '../tree/build.ts';
import { isBuiltIn } from '../tree/built-ins.ts';
import { rootOf, valuesOf } from '../tree/inspect.ts';
import { PRECEDENCE } from '../tree/precedence.ts';
import type { Expression } from '../tree/tree.ts';
import { arrayOf, BOOL, FLOAT, INT, UNKNOWN, vectorOf } from '../tree/types.ts';
import type { Type } from '../tree/types.ts';
import type { Cursor } from './cursor.ts';

const MAX_ARRAY_SIZE = 65_536;
const WHOLE_NUMBER = /^(0[xX][\da-fA-F]+|0[0-7]*|[1-9]\d*)([uU]?)$/;

function readNumber(cursor: Cursor): Expression {
  const text = cursor.take();
  const [, digits, suffix] = text.includes('.') ? [] : (WHOLE_NUMBER.exec(text) ?? []);
  if (digits) {
    const value = /^0\d/.test(digits) ? parseInt(digits, 8) : Number(digits);
    if (value > 0xffffffff) throw cursor.fault(`${text} does not fit in 32 bits.`);
    return suffix
      ? make.constant(vectorOf('uint', 1), [value], text)
      : make.constant(INT, [value | 0], value > 0x7fffffff ? '' : text);
  }
  const value = Math.fround(Number(text.replace(/f$/i, '')));
  if (!Number.isFinite(value) || !/[.e]/i.test(text))
    throw cursor.fault(`"${text}" is not a number that a shader can hold.`);
  return make.constant(FLOAT, [value], text);
}

function readArguments(cursor: Cursor, notes?: (string | undefined)[]): Expression[] {
  const args: Expression[] = [];
  cursor.expect('(');
  if (cursor.accept(')')) return args;
  for (let hasMore = true; hasMore;) {
    args.push(readExpression(cursor));
    hasMore = cursor.accept(',');
    notes?.push(cursor.note());
  }
  cursor.expect(')');
  return args;
}

/** After `[`. An empty pair of brackets gives 0. */
export function readLength(cursor: Cursor, element: Type): number {
  if (cursor.accept(']')) return 0;
  const [length = 0] = valuesOf(readExpression(cursor)) ?? [];
  if (!Number.isInteger(length) || length < 1 || length * element.size > MAX_ARRAY_SIZE)
    throw cursor.fault(`An array needs a constant length, and at most ${MAX_ARRAY_SIZE} numbers.`);
  cursor.expect(']');
  return length;
}

/** The comments after the elements of an array that was written out. */
export const elementNotes = new WeakMap<Expression, (string | undefined)[]>();

function readConstructor(cursor: Cursor, named: Type): Expression {
  const isArray = cursor.accept('[');
  if (isArray) readLength(cursor, named);
  const notes: (string | undefined)[] | undefined = isArray ? [] : undefined;
  const args = readArguments(cursor, notes);
  if (args.length === 0 || !(named.scalar || named.members))
    throw cursor.fault(`A ${named.name} cannot be made like this.`);
  const type = isArray ? arrayOf(named, args.length) : named;
  const values = args.every((arg) => arg.values) ? constructed(type, args) : undefined;
  const made = values ? make.constant(type, values) : make.construct(type, args);
  if (notes?.some(Boolean)) elementNotes.set(made, notes);
  return made;
}

function readNamed(cursor: Cursor): Expression {
  const name = cursor.take();
  if (name === 'true' || name === 'false') return make.constant(BOOL, [Number(name === 'true')]);
  if (cursor.next === '(' && isBuiltIn(name)) return make.builtIn(name, ...readArguments(cursor));
  const found = cursor.lookUp(name);
  if (found?.is === 'variable') return make.read(found);
  if (found?.is === 'type') return readConstructor(cursor, found);
  if (cursor.next !== '(') throw cursor.fault(`"${name}" is not declared.`);
  const args = readArguments(cursor);
  // Users' code and hosts bring functions that the tree knows nothing of.
  if (!found) return make.expression('opaque', UNKNOWN, name, args);
  if (!found.verbatim && args.length !== found.parameters.length)
    throw cursor.fault(`"${name}" takes ${found.parameters.length} arguments.`);
  return make.call(found, args);
}

function readPrimary(cursor: Cursor): Expression {
  const kind = cursor.token?.kind;
  if (kind === 'number') return readNumber(cursor);
  if (kind === 'name') return readNamed(cursor);
  if (!cursor.accept('(')) throw cursor.unexpected('a value');
  const inner = readExpression(cursor);
  cursor.expect(')');
  return inner;
}

function update(cursor: Cursor, operator: string, target: Expression): Expression {
  if (!rootOf(target)) throw cursor.fault(`"${operator.trim()}" needs a variable.`);
  return make.expression('update', target.type, operator, [target]);
}

function readPostfix(cursor: Cursor): Expression {
  for (let value = readPrimary(cursor); ; cursor.descend()) {
    if (cursor.accept('.')) {
      const { type } = value;
      value = make.member(value, cursor.name());
      if (value.type === UNKNOWN && type !== UNKNOWN)
        throw cursor.fault(`A ${type.name} has no "${value.name}".`);
    } else if (cursor.accept('[')) {
      value = make.index(value, readExpression(cursor));
      cursor.expect(']');
    } else if (cursor.next === '++' || cursor.next === '--') {
      value = update(cursor, ` ${cursor.take()}`, value);
    } else return value;
  }
}

function readUnary(cursor: Cursor): Expression {
  const { next, depth } = cursor;
  cursor.descend();
  let value: Expression;
  if (next === '++' || next === '--') value = update(cursor, cursor.take(), readUnary(cursor));
  else if (next === '-' || next === '+' || next === '!' || next === '~') {
    cursor.take();
    value = readUnary(cursor);
    const [number = 0] = value.values ?? [];
    if (next === '-' && number > 0 && (value.type === FLOAT || value.type === INT))
      value = make.constant(value.type, [-number], value.name && `-${value.name}`);
    else if (next !== '+') value = make.unary(next, value);
  } else value = readPostfix(cursor);
  cursor.depth = depth;
  return value;
}

function readBinary(cursor: Cursor, least: number): Expression {
  const { depth } = cursor;
  let left = readUnary(cursor);
  for (let level; (level = PRECEDENCE.get(cursor.next) ?? 0) >= least; cursor.descend())
    left = make.binary(cursor.take(), left, readBinary(cursor, level + 1));
  cursor.depth = depth;
  return left;
}

/** Assignments are statements here, and there is no comma operator. */
export function readExpression(cursor: Cursor): Expression {
  const test = readBinary(cursor, 1);
  if (!cursor.accept('?')) return test;
  cursor.descend();
  const yes = readExpression(cursor);
  cursor.expect(':');
  const no = readExpression(cursor);
  cursor.depth--;
  return make.select(test, yes, no);
}
