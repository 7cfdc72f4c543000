/** Identities of arithmetic. Like drivers, they take zero times anything to be zero. */
import { componentOperation } from '../facts/arithmetic.ts';
import {
  binary,
  builtIn,
  construct,
  filled,
  float,
  select,
  swizzle,
  unary,
  widened,
} from '../tree/build.ts';
import { isAll, isAtom, isSame, valuesOf } from '../tree/inspect.ts';
import type { Expression } from '../tree/tree.ts';
import { BOOL, FLOAT, isVector } from '../tree/types.ts';
import type { Pair, Place, Rule, Triple } from './rule.ts';

type Identity = (whole: Expression, place: Place) => Expression | undefined;

const isOperator = ({ kind, name }: Expression, operator: string): boolean =>
  kind === 'binary' && name === operator;

/** `x`, given `-x`. */
function withoutMinus(value: Expression): Expression | undefined {
  if (value.kind === 'unary' && value.name === '-') return value.args[0];
  const [left, right] = isOperator(value, '*') || isOperator(value, '/') ? value.args : [];
  const positive = left?.kind !== 'unary' && left && withoutMinus(left);
  if (positive && right) return binary(value.name, positive, right);
  const [number = 0] = value.type === FLOAT ? (value.values ?? []) : [];
  return number < 0 ? float(-number) : undefined;
}

/** `x`, given `1 - x`. */
function complemented(value: Expression): Expression | undefined {
  return isOperator(value, '-') && isAll(value.args[0] as Expression, 1)
    ? value.args[1]
    : undefined;
}

/** `x`, given `vec3(x)` or the like. */
function scalarIn({ kind, type, args, values }: Expression): Expression | undefined {
  if (type.size === 1 || type.scalar !== 'float' || !isVector(type)) return undefined;
  if (values?.every((value) => value === values[0])) return float(values[0] as number);
  return kind === 'construct' && args.length === 1 && args[0]?.type === FLOAT ? args[0] : undefined;
}

/** Brings the constants of `(x * a) * b` together, and likewise for sums. */
function gathered({ name, args }: Expression): Expression | undefined {
  const outer = args.findIndex((arg) => valuesOf(arg));
  const [known, inner] = [args[outer], args[1 - outer]];
  if (!known || !inner || !isOperator(inner, name) || inner.type.scalar !== 'float') return;
  const at = inner.args.findIndex((arg) => valuesOf(arg));
  const [other, rest] = [inner.args[at], inner.args[1 - at]];
  if (!other || !rest || other.type.columns || rest.type.columns) return undefined;
  const both = binary(name, other, known);
  return at === 0 ? binary(name, both, rest) : binary(name, rest, both);
}

const OPERATORS: Record<string, (a: Expression, b: Expression) => Expression | undefined> = {
  '+'(a, b) {
    if (isAll(a, 0) || isAll(b, 0)) return isAll(a, 0) ? b : a;
    if (isSame(a, complemented(b) ?? b) && complemented(b)) return filled(b.type, 1);
    const subtracted = withoutMinus(b);
    return subtracted && binary('-', a, subtracted);
  },
  '-'(a, b) {
    if (isAll(a, 0) || isAll(b, 0)) return isAll(b, 0) ? a : unary('-', b);
    if (isSame(a, b)) return filled(a.type, 0);
    if (isAll(a, 1) && complemented(b)) return complemented(b);
    const added = withoutMinus(b);
    return added && binary('+', a, added);
  },
  '*'(a, b) {
    if (isAll(a, 0) || isAll(b, 1)) return a;
    if (isAll(b, 0) || isAll(a, 1)) return b;
    return isAll(a, -1) ? unary('-', b) : isAll(b, -1) ? unary('-', a) : undefined;
  },
  '/': (a, b) => (isAll(a, 0) || isAll(b, 1) ? a : undefined),
  '&&': (a, b) => (isAll(a, 1) || isAll(b, 0) ? b : isAll(b, 1) || isAll(a, 0) ? a : undefined),
  '||': (a, b) => (isAll(a, 0) || isAll(b, 1) ? b : isAll(b, 0) || isAll(a, 1) ? a : undefined),
};

function isIdentityMatrix(value: Expression): boolean {
  const { columns = 0, size } = value.type;
  const isRight = (part: number, at: number): boolean => part === Number(at % (columns + 1) === 0);
  return columns * columns === size && (valuesOf(value)?.every(isRight) ?? false);
}

function ofBinary(whole: Expression, place: Place): Expression | undefined {
  const { name, type } = whole;
  const [a, b] = whole.args as Pair;
  if (!type.scalar) return undefined;
  if (a.type.columns || b.type.columns) {
    const kept =
      isIdentityMatrix(a) || (a.type === FLOAT && isAll(a, 1)) ? b : isIdentityMatrix(b) && a;
    return name === '*' && kept && kept.type === type ? kept : undefined;
  }
  if (name === '/' && isSame(a, b) && place.factOf(a).every(({ low }) => low > 0))
    return filled(type, 1);
  const simpler = OPERATORS[name]?.(a, b) ?? ('+*'.includes(name) ? gathered(whole) : undefined);
  if (simpler) return widened(simpler, type);
  // Dividing by a power of two is multiplying, to the last bit.
  const [divisor = 3] =
    name === '/' && b.type === FLOAT && isOperator(a, '*') ? (b.values ?? []) : [];
  const scaled =
    Number.isInteger(Math.log2(divisor)) && gathered(binary('*', a, float(1 / divisor)));
  if (scaled) return scaled;
  // A constant plus `vec3(0.0, height, 0.0)` is one vector.
  const isPadded =
    b.kind === 'construct' &&
    b.args.length === type.size &&
    b.args.filter((arg) => !isAll(arg, 0)).length === 1;
  if (
    name === '+' &&
    a.values &&
    a.type === type &&
    isPadded &&
    b.args.every((arg) => arg.type === FLOAT)
  )
    return construct(
      type,
      b.args.map((arg, at) => binary('+', swizzle(a, [at]), arg)),
    );
  const [left, right] = type === BOOL ? [] : [scalarIn(a), scalarIn(b)];
  return (left || right) && widened(binary(name, left ?? a, right ?? b), type);
}

/** The boolean that a weight was made from. */
function switchOf(weight: Expression, place: Place): Expression | undefined {
  const { kind, args } = place.definitionOf(weight);
  const [test, more] = kind === 'construct' ? args : [];
  return test?.type === BOOL && !more && (!weight.variable || isAtom(test)) ? test : undefined;
}

const ofMix: Identity = ({ args, type }, place) => {
  const [a, b, weight] = args as Triple;
  if (isAll(weight, 0) || isSame(a, b)) return a;
  if (isAll(weight, 1)) return b;
  const test = switchOf(weight, place);
  if (test) return select(test, b, a);
  const isScaled = type.scalar === weight.type.scalar && isAll(a, 0);
  return isScaled ? binary('*', b, weight) : undefined;
};

const ofLimit: Identity = (whole) => {
  // Only the last of `min` or `max` may be a scalar.
  const isSwapped = whole.args.length === 2 && scalarIn(whole.args[0] as Expression);
  const [value, ...limits] = (isSwapped ? whole.args.toReversed() : whole.args) as Pair;
  if (limits.every((limit) => isSame(value, limit))) return value;
  const scalars = limits.flatMap((limit) => scalarIn(limit) ?? []);
  const isSimpler = scalars.length === limits.length && value.type === whole.type;
  return isSimpler ? builtIn(whole.name, value, ...scalars) : undefined;
};

const FUNCTIONS: Record<string, Identity> = {
  mix: ofMix,
  // Between its ends it weighs by alpha, so only these hold.
  mixColors: (whole, place) =>
    switchOf(whole.args[2] as Expression, place) ? ofMix(whole, place) : undefined,
  smoothMinimum({ args, type }) {
    const [a, b, width] = args as Triple;
    if (!isAll(width, 0) || !isAtom(a) || !isAtom(b)) return undefined;
    return construct(type, [builtIn('min', a, b), builtIn('step', b, a)]);
  },
  blendScreen: ({ args }) => args.find((arg) => isAll(arg, 1)),
  min: ofLimit,
  max: ofLimit,
  clamp: ofLimit,
  pow({ args }) {
    const [base, exponent] = args as Pair;
    if (isAll(exponent, 0.5)) return builtIn('sqrt', base);
    const count = [1, 2, 3, 4, 5].find((whole) => isAll(exponent, whole));
    return count
      ? new Array<Expression>(count).fill(base).reduce((a, b) => binary('*', a, b))
      : undefined;
  },
  dot({ args }) {
    const [a, b] = args as Pair;
    const weights = b.values ?? [];
    const axis = weights.findIndex((weight) => weight !== 0);
    const isAxis = axis >= 0 && weights.every((weight, at) => at === axis || weight === 0);
    return isAxis ? binary('*', swizzle(a, [axis]), float(weights[axis] as number)) : undefined;
  },
  length({ args: [vector] }) {
    const [part, rest, more] = vector?.kind === 'construct' ? vector.args : [];
    const isPadded = part?.type.scalar === 'float' && rest && !more && isAll(rest, 0);
    return isPadded ? builtIn(part.type === FLOAT ? 'abs' : 'length', part) : undefined;
  },
};

/** What works on each component alone is done once for a vector whose components are equal. */
function onOneComponent({ kind, name, type, args }: Expression): Expression | undefined {
  if (kind !== 'built-in' || type.size === 1 || !componentOperation(name, 'float')) return;
  const scalars = args.flatMap((arg) => (arg.type === FLOAT ? arg : (scalarIn(arg) ?? [])));
  const isEqual = scalars.length === args.length && type.scalar === 'float';
  return isEqual ? widened(builtIn(name, ...scalars), type) : undefined;
}

export const simplifyAlgebra: Rule = (whole, place) => {
  const { kind, name, args } = whole;
  if (kind === 'binary') return ofBinary(whole, place);
  if (kind === 'built-in' || (kind === 'call' && place.openRoutine(name)?.isLibrary)) {
    const simpler = Object.hasOwn(FUNCTIONS, name) ? FUNCTIONS[name]?.(whole, place) : undefined;
    return simpler ?? onOneComponent(whole);
  }
  if (kind === 'unary') {
    const inner = place.definitionOf(args[0] as Expression);
    return inner.kind === 'unary' && inner.name === name ? inner.args[0] : undefined;
  }
  if (kind !== 'select') return undefined;
  const [test, yes, no] = args as Triple;
  if (isAll(test, 1) || isSame(yes, no)) return yes;
  return isAll(test, 0) ? no : undefined;
};
