/** GLSL's rules for types, which are known by name. An array's ends in `[]`, and an unknown one is empty. */

export interface Shape {
  scalar: 'float' | 'int' | 'uint' | 'bool';
  rows: number;
  /** 1 for all but matrices. */
  columns: number;
}

const SCALARS = { '': 'float', i: 'int', u: 'uint', b: 'bool' } as const;
const SHAPES = new Map<string, Shape>();
for (const [prefix, scalar] of Object.entries(SCALARS)) {
  for (const rows of [1, 2, 3, 4])
    SHAPES.set(rows === 1 ? scalar : `${prefix}vec${rows}`, { scalar, rows, columns: 1 });
}
for (const columns of [2, 3, 4]) {
  for (const rows of [2, 3, 4])
    SHAPES.set(matrixOf(columns, rows), { scalar: 'float', rows, columns });
}

export function matrixOf(columns: number, rows: number): string {
  return columns === rows ? `mat${rows}` : `mat${columns}x${rows}`;
}

export const shapeOf = (type: string): Shape | undefined => SHAPES.get(type);

export const vectorOf = (scalar: Shape['scalar'], rows: number): string =>
  rows === 1 ? scalar : `${scalar === 'float' ? '' : scalar[0]}vec${rows}`;

/** `mat3x3` is `mat3`. */
export const typeNamed = (name: string, isArray = false): string =>
  name.replace(/^mat(\d)x\1$/, 'mat$1') + (isArray ? '[]' : '');

export const fits = (given: string, wanted: string): boolean =>
  !given || !wanted || given === wanted;

export const withArticle = (type: string): string =>
  `${/^[aeio]/i.test(type) ? 'an' : 'a'} ${type}`;

const isWhole = ({ scalar }: Shape): boolean => scalar === 'int' || scalar === 'uint';
const sizeOf = ({ rows, columns }: Shape): number => rows * columns;

function product(a: Shape, b: Shape): string | undefined {
  if (a.columns === 1) return a.rows === b.rows ? vectorOf('float', b.columns) : undefined;
  if (a.columns !== b.rows) return undefined;
  return b.columns === 1 ? vectorOf('float', a.rows) : matrixOf(b.columns, a.rows);
}

/** Nothing where the operator does not take these types. */
export function binaryType(operator: string, left: string, right: string): string | undefined {
  const compares = /^([<>]=?|[=!]=|&&|\|\||\^\^)$/.test(operator);
  if (!left || !right) return compares ? 'bool' : '';
  if (/^[=!]=$/.test(operator)) return left === right ? 'bool' : undefined;
  if (compares) {
    const operands = /^[<>]/.test(operator) ? /^(float|u?int)$/ : /^bool$/;
    return left === right && operands.test(left) ? 'bool' : undefined;
  }
  const [a, b] = [shapeOf(left), shapeOf(right)];
  if (!a || !b || a.scalar === 'bool') return undefined;
  if (!/^[-+*/]$/.test(operator) && !(isWhole(a) && isWhole(b))) return undefined;
  if (/^(<<|>>)$/.test(operator)) return b.rows === 1 || b.rows === a.rows ? left : undefined;
  if (a.scalar !== b.scalar) return undefined;
  if (sizeOf(a) === 1 || sizeOf(b) === 1) return sizeOf(a) === 1 ? right : left;
  if (operator === '*' && a.columns + b.columns > 2) return product(a, b);
  return left === right ? left : undefined;
}

export function takesUnary(operator: string, type: string): boolean {
  const shape = shapeOf(type);
  if (!shape) return !type;
  if (operator === '!') return type === 'bool';
  return operator === '~' ? isWhole(shape) : shape.scalar !== 'bool';
}

export function swizzleType(type: string, letters: string): string | undefined {
  const shape = shapeOf(type);
  if (!shape || shape.columns > 1 || shape.rows === 1 || letters.length > 4) return undefined;
  const isSwizzle = ['xyzw', 'rgba', 'stpq'].some((set) =>
    [...letters].every((letter) => set.slice(0, shape.rows).includes(letter)),
  );
  return isSwizzle ? vectorOf(shape.scalar, letters.length) : undefined;
}

export function elementType(type: string): string | undefined {
  if (!type || type.endsWith('[]')) return type.slice(0, -2);
  const shape = shapeOf(type);
  if (!shape || shape.rows === 1) return undefined;
  return vectorOf(shape.scalar, shape.columns > 1 ? shape.rows : 1);
}

/** Whether a scalar, vector or matrix can be made of these: enough numbers, and none left unused. */
export function canConstruct(made: Shape, types: readonly string[]): boolean {
  if (types.includes('')) return true;
  const shapes = types.flatMap((type) => shapeOf(type) ?? []);
  const last = shapes.at(-1);
  if (!last || shapes.length < types.length) return false;
  const isFromMatrix = made.columns > 1 && shapes.some(({ columns }) => columns > 1);
  if (shapes.length === 1 && (sizeOf(last) === 1 || isFromMatrix)) return true;
  const given = shapes.reduce((sum, shape) => sum + sizeOf(shape), 0);
  return !isFromMatrix && given >= sizeOf(made) && given - sizeOf(last) < sizeOf(made);
}
