/** GLSL's types. Each exists once, so they compare by identity. */

export type Scalar = 'float' | 'int' | 'uint' | 'bool';

export interface Member {
  name: string;
  type: Type;
  /** Where its components start among the struct's. */
  offset: number;
  note?: string;
}

export interface Type {
  is: 'type';
  name: string;
  /** How many numbers a value holds. A sampler counts as its texel, and an unknown type as 0. */
  size: number;
  /** For scalars, vectors and matrices. */
  scalar?: Scalar;
  /** Only for matrices. */
  columns?: number;
  /** Only for arrays. */
  element?: Type;
  /** Only for structs. */
  members?: readonly Member[];
  comments?: readonly string[];
}

const BUILT_IN = new Map<string, Type>();

function define(name: string, size: number, scalar?: Scalar, columns?: number): Type {
  const type: Type = { is: 'type', name, size, scalar, columns };
  BUILT_IN.set(name, type);
  return type;
}

function family(scalar: Scalar, prefix: string): Type[] {
  return [1, 2, 3, 4].map((size) =>
    define(size === 1 ? scalar : `${prefix}vec${size}`, size, scalar),
  );
}

const VECTORS = {
  float: family('float', ''),
  int: family('int', 'i'),
  uint: family('uint', 'u'),
  bool: family('bool', 'b'),
};

for (const columns of [2, 3, 4]) {
  for (const rows of [2, 3, 4]) {
    const long = `mat${columns}x${rows}`;
    BUILT_IN.set(
      long,
      define(columns === rows ? `mat${rows}` : long, columns * rows, 'float', columns),
    );
  }
}

export const vectorOf = (scalar: Scalar, size: number): Type =>
  VECTORS[scalar][size - 1] ?? UNKNOWN;
export const matrixOf = (columns: number, rows: number): Type =>
  BUILT_IN.get(`mat${columns}x${rows}`) ?? UNKNOWN;
export const builtInType = (name: string): Type | undefined => BUILT_IN.get(name);

/** What users' code gives. */
export const UNKNOWN: Type = { is: 'type', name: 'unknown', size: 0 };
export const VOID = define('void', 0);
export const SAMPLER = define('sampler2D', 4);
export const FLOAT = vectorOf('float', 1);
export const INT = vectorOf('int', 1);
export const BOOL = vectorOf('bool', 1);
export const VEC2 = vectorOf('float', 2);
export const VEC3 = vectorOf('float', 3);
export const VEC4 = vectorOf('float', 4);

const arrays = new WeakMap<Type, Map<number, Type>>();

export function arrayOf(element: Type, length: number): Type {
  const byLength = arrays.get(element) ?? new Map<number, Type>();
  const type = byLength.get(length) ?? {
    is: 'type',
    name: `${element.name}[${length}]`,
    size: element.size * length,
    element,
  };
  arrays.set(element, byLength.set(length, type));
  return type;
}

/** A scalar or a vector. */
export const isVector = (type: Type): boolean => type.scalar !== undefined && !type.columns;

/** What indexing gives: an element, a column or a component. */
export function partOf({ element, columns, scalar, size }: Type): Type {
  if (element) return element;
  return scalar ? vectorOf(scalar, columns ? size / columns : 1) : UNKNOWN;
}

const COMPONENT_LETTERS = ['xyzw', 'rgba', 'stpq'];
const swizzles = new Map<string, readonly number[]>();

/** The components that a swizzle picks, or none if it is no swizzle. */
export function swizzleIndices(name: string): readonly number[] {
  const known = swizzles.get(name);
  if (known || name.length > 4) return known ?? [];
  const letters = COMPONENT_LETTERS.find((set) => [...name].every((part) => set.includes(part)));
  const indices = letters ? [...name].map((letter) => letters.indexOf(letter)) : [];
  swizzles.set(name, indices);
  return indices;
}

/** Where the components of a member or swizzle stand among those of the whole. */
export function memberIndices(whole: Type, name: string): readonly number[] {
  if (!whole.members) return swizzleIndices(name);
  const { offset, type } = whole.members.find((member) => member.name === name) as Member;
  const indices: number[] = [];
  while (indices.length < type.size) indices.push(offset + indices.length);
  return indices;
}
