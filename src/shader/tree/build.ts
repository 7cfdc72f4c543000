/** Makes expressions and statements, and works out their types. */
import { builtInResult } from './built-ins.ts';
import type { Expression, ExpressionKind, Routine, Statement, Variable, Verbatim } from './tree.ts';
import {
  BOOL,
  FLOAT,
  isVector,
  matrixOf,
  partOf,
  swizzleIndices,
  UNKNOWN,
  vectorOf,
} from './types.ts';
import type { Type } from './types.ts';

const NONE: readonly Expression[] = [];
const BOOLEAN_OPERATORS = new Set(['<', '>', '<=', '>=', '==', '!=', '&&', '||', '^^']);

export function expression(
  kind: ExpressionKind,
  type: Type,
  name: string,
  args: readonly Expression[],
  isEffect = kind === 'opaque' || kind === 'update',
): Expression {
  let isPure = !isEffect;
  for (const arg of args) isPure &&= arg.isPure;
  return { kind, type, name, args, variable: undefined, values: undefined, isEffect, isPure };
}

export function withArgs(old: Expression, args: readonly Expression[]): Expression {
  return expression(old.kind, old.type, old.name, args, old.isEffect);
}

export function constant(type: Type, values: readonly number[], text = ''): Expression {
  const made = expression('constant', type, text, NONE);
  made.values = values;
  return made;
}

/** The same number in every component. */
export const filled = (type: Type, value: number): Expression =>
  constant(type, new Array<number>(type.size).fill(value));
export const float = (value: number): Expression => constant(FLOAT, [value]);

export function read(variable: Variable): Expression {
  const made = expression('variable', variable.type, '', NONE);
  made.variable = variable;
  return made;
}

export function local(name: string, type: Type, rest?: Partial<Variable>): Variable {
  return { is: 'variable', name, type, storage: 'local', ...rest };
}

export const unary = (operator: string, operand: Expression): Expression =>
  expression('unary', operand.type, operator, [operand]);

function binaryType(operator: string, a: Type, b: Type): Type {
  if (BOOLEAN_OPERATORS.has(operator)) return BOOL;
  if (!a.scalar || !b.scalar) return UNKNOWN;
  if (a.size === 1 || b.size === 1) return a.size < b.size ? b : a;
  if (operator !== '*' || !(a.columns || b.columns)) return a;
  if (!a.columns) return vectorOf('float', b.columns as number);
  return b.columns ? matrixOf(b.columns, a.size / a.columns) : partOf(a);
}

export const binary = (operator: string, a: Expression, b: Expression): Expression =>
  expression('binary', binaryType(operator, a.type, b.type), operator, [a, b]);

export const select = (test: Expression, yes: Expression, no: Expression): Expression =>
  expression('select', yes.type, '?', [test, yes, no]);

/** Its type is unknown if `whole` has no such member. */
export function member(whole: Expression, name: string): Expression {
  const { members, scalar, size } = whole.type;
  let type = members?.find((candidate) => candidate.name === name)?.type ?? UNKNOWN;
  if (scalar && isVector(whole.type) && swizzleIndices(name).every((index) => index < size))
    type = vectorOf(scalar, swizzleIndices(name).length);
  return expression('member', type, name, [whole]);
}

export function swizzle(
  whole: Expression,
  indices: readonly number[],
  letters = 'xyzw',
): Expression {
  if (whole.type.size > 1) return member(whole, indices.map((index) => letters[index]).join(''));
  const type = vectorOf(whole.type.scalar ?? 'float', indices.length);
  return type === whole.type ? whole : construct(type, [whole]);
}

export const index = (whole: Expression, position: Expression): Expression =>
  expression('index', partOf(whole.type), '[]', [whole, position]);

export const construct = (type: Type, args: readonly Expression[]): Expression =>
  expression('construct', type, type.name, args);

/** `value` as `type`, which is its own type or a vector of it. */
export const widened = (value: Expression, type: Type): Expression =>
  value.type === type ? value : construct(type, [value]);

export const builtIn = (name: string, ...args: Expression[]): Expression =>
  expression('built-in', builtInResult(name, args), name, args);

export function call(routine: Routine, args: readonly Expression[]): Expression {
  const isOpaque =
    routine.verbatim !== undefined ||
    routine.parameters.some(({ qualifier }) => qualifier?.endsWith('out'));
  const kind = isOpaque ? 'opaque' : 'call';
  return expression(kind, routine.type, routine.key, args, isOpaque || routine.isEffect);
}

/** Users' declarations, of which `entry` is the function to call. */
export function verbatimRoutine(entry: string, verbatim: Verbatim): Routine {
  const signature = { key: entry, name: entry, type: UNKNOWN, parameters: [] };
  return { is: 'routine', ...signature, body: [], isEffect: true, verbatim };
}

/** `beside` is a statement whose paragraph the new one joins. */
export function declare(variable: Variable, value?: Expression, beside?: Statement): Statement {
  return { kind: 'declare', variable, value, origin: beside?.origin };
}

export function assign(target: Expression, value: Expression, beside?: Statement): Statement {
  return { kind: 'assign', target, value, origin: beside?.origin };
}
