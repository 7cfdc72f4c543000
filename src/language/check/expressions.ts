/** Reads an expression and gives its type. It objects only to what is certainly wrong. */
import { PRECEDENCE } from '../expression.ts';
import { modernName } from '../naming.ts';
import type { Token } from '../tokens.ts';
import { BUILT_IN_FUNCTIONS, BUILT_IN_VARIABLES } from './built-ins.ts';
import type { Overload } from './built-ins.ts';
import { overloadOf, signatureOf, typeOf } from './context.ts';
import type { Context, Value } from './context.ts';
import {
  binaryType,
  canConstruct,
  elementType,
  fits,
  shapeOf,
  swizzleType,
  takesUnary,
  typeNamed,
  withArticle,
} from './types.ts';

const NUMBERS: [RegExp, string][] = [
  [/^(0x[\da-f]+|0[0-7]*|[1-9]\d*)$/i, 'int'],
  [/^(0x[\da-f]+|0[0-7]*|[1-9]\d*)u$/i, 'uint'],
  [/^((\d+\.\d*|\.\d+)(e[-+]?\d+)?|\d+e[-+]?\d+)f?$/i, 'float'],
];

const madeOf = (type: string, parts: readonly Value[]): Value => ({
  type,
  varies: parts.some(({ varies }) => varies),
});

const listed = (values: readonly Value[]): string =>
  `(${values.map(({ type }) => type || '…').join(', ')})`;

export function requireType(code: Context, { type }: Value, wanted: string, what: string): void {
  if (!fits(type, wanted))
    code.fail(`${what} must be ${withArticle(wanted)}, but is ${withArticle(type)}.`);
}

function requireWritable(code: Context, { isWritable }: Value, by: Token): void {
  if (!isWritable) code.fail(`"${by.text}" needs a variable that it can change.`, by);
}

function readArguments(code: Context): Value[] {
  const values: Value[] = [];
  code.expect('(');
  if (code.peek(1) === ')') code.accept('void');
  if (code.accept(')')) return values;
  do values.push(readAssignment(code));
  while (code.accept(','));
  code.expect(')');
  return values;
}

/** Says whether there were any brackets. */
export function readArraySize(code: Context): boolean {
  if (!code.accept('[')) return false;
  if (code.peek() !== ']' && readAssignment(code).varies)
    code.fail('The size of an array must be a constant.');
  code.expect(']');
  return true;
}

function readConstructor(code: Context, name: Token): Value {
  const base = typeNamed(name.text);
  const isArray = readArraySize(code);
  const values = readArguments(code);
  const shape = shapeOf(base);
  const members = [...(code.checked.structs.get(base)?.values() ?? [])];
  const types = values.map(({ type }) => type);
  const wanted = isArray ? types.map(() => base) : members;
  const isSound =
    shape && !isArray
      ? canConstruct(shape, types)
      : types.length === wanted.length && types.every((type, i) => fits(type, wanted[i] ?? ''));
  const type = typeNamed(base, isArray);
  if (!isSound || values.length === 0)
    code.fail(`${type} cannot be made from ${listed(values)}.`, name);
  return madeOf(type, values);
}

function overloadsOf(code: Context, name: Token): readonly Overload[] | undefined {
  const own = code.global(name)?.declarations;
  if (own) return own.flatMap((item) => ('parameters' in item ? overloadOf(item) : []));
  const { type = '', parameters } = code.checked.outside(name.text) ?? {};
  if (parameters) return [{ result: type, parameters }];
  return BUILT_IN_FUNCTIONS.get(modernName(name.text)) ?? (type ? [] : undefined);
}

function readCall(code: Context, name: Token): Value {
  const values = readArguments(code);
  const overloads = overloadsOf(code, name);
  if (!overloads) return { type: '' };
  const fitting = overloads.filter(
    ({ parameters }) =>
      parameters.length === values.length &&
      parameters.every((type, i) => fits(values[i]?.type ?? '', type)),
  );
  const [chosen] = fitting;
  if (!chosen) {
    const only =
      overloads.length === 1 ? ` It takes (${overloads[0]?.parameters.join(', ')}).` : '';
    return code.fail(
      `"${name.text.replace(/^\$/, '')}" cannot take ${listed(values)}.${only}`,
      name,
    );
  }
  const isOwn = code.global(name) !== undefined;
  const signature = signatureOf(name.text, chosen);
  if (fitting.every((other) => signatureOf(name.text, other) === signature)) {
    if (isOwn) code.called.add(signature);
    values.forEach((value, i) => chosen.outputs?.[i] && requireWritable(code, value, name));
  }
  const type = fitting.every(({ result }) => result === chosen.result) ? chosen.result : '';
  return isOwn ? { type, varies: true } : madeOf(type, values);
}

function readVariable(code: Context, name: Token): Value {
  const [declared] = code.global(name)?.declarations ?? [];
  if (declared?.kind === 'variable') {
    const isConstant = declared.qualifiers.includes('const');
    return { type: typeOf(declared), isWritable: !isConstant, varies: !isConstant };
  }
  const local = declared ? undefined : code.local(name);
  if (local) return local;
  const outside = code.checked.outside(name.text);
  if (declared || outside?.parameters || BUILT_IN_FUNCTIONS.has(name.text))
    code.fail(`"${name.text}" is a function, and needs its arguments.`, name);
  const type = outside?.type ?? BUILT_IN_VARIABLES.get(name.text);
  if (type === undefined && !name.text.startsWith('gl_Max'))
    code.fail(`Expected a value, but found "${name.text}".`, name);
  return { type: type ?? 'int' };
}

function readPrimary(code: Context): Value {
  if (code.accept('(')) {
    const inner = readExpression(code);
    code.expect(')');
    return inner;
  }
  if ((code.token()?.kind ?? 'symbol') === 'symbol') code.refuse('a value');
  const token = code.take();
  if (token.kind === 'number') {
    const type = NUMBERS.find(([pattern]) => pattern.test(token.text))?.[1];
    return { type: type ?? code.fail(`"${token.text}" is not a number.`) };
  }
  if (token.text === 'true' || token.text === 'false') return { type: 'bool' };
  if (code.isType(token)) return readConstructor(code, token);
  return code.peek() === '(' ? readCall(code, token) : readVariable(code, token);
}

function readMember(code: Context, owner: Value): Value {
  const { text } = code.name();
  if (text === 'length' && code.peek() === '(') return madeOf('int', readArguments(code));
  const members = code.checked.structs.get(owner.type);
  if (!members && !shapeOf(owner.type) && !owner.type.endsWith('[]')) return { ...owner, type: '' };
  const type = members ? members.get(text) : swizzleType(owner.type, text);
  if (type === undefined) code.fail(`There is no ".${text}" in ${withArticle(owner.type)}.`);
  const repeats = !members && new Set(text).size < text.length;
  return { ...owner, type, isWritable: owner.isWritable && !repeats };
}

function readElement(code: Context, owner: Value): Value {
  const literal = code.peek(1) === ']' ? Number(code.peek()) : 0;
  const index = readExpression(code);
  if (index.type !== 'uint') requireType(code, index, 'int', 'An index');
  code.expect(']');
  const type = elementType(owner.type);
  const { rows = Infinity, columns = 1 } = shapeOf(owner.type) ?? {};
  if (type === undefined || literal >= (columns > 1 ? columns : rows))
    code.fail(`There is no such element in ${withArticle(owner.type)}.`);
  return { ...madeOf(type, [owner, index]), isWritable: owner.isWritable };
}

function applyUnary(code: Context, operator: Token, value: Value): Value {
  if (operator.text.length === 2) requireWritable(code, value, operator);
  if (!takesUnary(operator.text, value.type))
    code.fail(`"${operator.text}" cannot take ${withArticle(value.type)}.`, operator);
  return madeOf(value.type, [value]);
}

function readUnary(code: Context): Value {
  if (/^([-+!~]|\+\+|--)$/.test(code.peek())) {
    const operator = code.take();
    const operand = code.nested(() => readUnary(code));
    return applyUnary(code, operator, operand);
  }
  for (let value = readPrimary(code); ;) {
    if (code.accept('.')) value = readMember(code, value);
    else if (code.accept('[')) value = readElement(code, value);
    else if (/^(\+\+|--)$/.test(code.peek())) value = applyUnary(code, code.take(), value);
    else return value;
  }
}

function combine(code: Context, operator: Token, symbol: string, a: Value, b: Value): Value {
  const type = binaryType(symbol, a.type, b.type);
  if (type !== undefined) return madeOf(type, [a, b]);
  const operands = `${withArticle(a.type)} and ${withArticle(b.type)}`;
  return code.fail(`"${operator.text}" cannot take ${operands}.`, operator);
}

function readBinary(code: Context, lowest: number): Value {
  let left = readUnary(code);
  for (let rank; (rank = PRECEDENCE.get(code.peek()) ?? 0) >= lowest;) {
    const operator = code.take();
    left = combine(code, operator, operator.text, left, readBinary(code, rank + 1));
  }
  return left;
}

function readChoice(code: Context, condition: Value): Value {
  requireType(code, condition, 'bool', 'A condition');
  const yes = readExpression(code);
  code.expect(':');
  const no = readAssignment(code);
  requireType(code, no, yes.type, 'What follows ":"');
  return madeOf(yes.type || no.type, [condition, yes, no]);
}

export function readAssignment(code: Context): Value {
  return code.nested(() => {
    const left = readBinary(code, 1);
    if (code.accept('?')) return readChoice(code, left);
    if (!/^([-+*/%&|^]|<<|>>)?=$/.test(code.peek())) return left;
    const operator = code.take();
    requireWritable(code, left, operator);
    const right = readAssignment(code);
    const symbol = operator.text.slice(0, -1);
    const stored = symbol ? combine(code, operator, symbol, left, right) : right;
    requireType(code, stored, left.type, `The value for "${operator.text}"`);
    return { type: left.type, varies: true };
  });
}

export function readExpression(code: Context): Value {
  let value = readAssignment(code);
  while (code.accept(',')) value = madeOf(readAssignment(code).type, []);
  return value;
}
