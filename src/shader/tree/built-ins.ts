/** GLSL's own functions: the type of each one's result, and about what it costs. */
import type { Expression } from './tree.ts';
import { BOOL, FLOAT, matrixOf, UNKNOWN, VEC2, VEC4, vectorOf } from './types.ts';
import type { Scalar, Type } from './types.ts';

type Result = (types: readonly Type[]) => Type;

const first: Result = ([type = UNKNOWN]) => type;
const last: Result = (types) => types.at(-1) ?? UNKNOWN;
const always =
  (type: Type): Result =>
  () =>
    type;
const as =
  (scalar: Scalar): Result =>
  ([type]) =>
    vectorOf(scalar, type?.size ?? 0);

/** Names, their result, and the work for each component, where an addition is 1. */
const GROUPS: [string, Result, number][] = [
  ['abs floor ceil trunc round roundEven min max radians degrees matrixCompMult', first, 1],
  ['sign fract clamp sqrt inversesqrt dFdx dFdy', first, 2],
  ['mix mod normalize cross reflect faceforward', first, 3],
  ['sin cos exp exp2 log log2 fwidth refract inverse', first, 6],
  ['pow tan sinh cosh tanh', first, 14],
  ['asin acos atan asinh acosh atanh', first, 20],
  ['step', last, 1],
  ['smoothstep', last, 7],
  ['dot length distance determinant', always(FLOAT), 2],
  ['any all', always(BOOL), 1],
  [
    'lessThan lessThanEqual greaterThan greaterThanEqual equal notEqual not isnan isinf',
    as('bool'),
    1,
  ],
  ['floatBitsToInt', as('int'), 0],
  ['floatBitsToUint', as('uint'), 0],
  ['intBitsToFloat uintBitsToFloat', as('float'), 0],
  ['packHalf2x16 packUnorm2x16 packSnorm2x16', always(vectorOf('uint', 1)), 4],
  ['unpackHalf2x16 unpackUnorm2x16 unpackSnorm2x16', always(VEC2), 4],
  ['transpose', ([{ size, columns = 1 } = UNKNOWN]) => matrixOf(size / columns, columns), 0],
  ['outerProduct', ([column, row]) => matrixOf(row?.size ?? 0, column?.size ?? 0), 3],
  ['texture textureLod textureGrad textureOffset textureLodOffset', always(VEC4), 10],
  ['texelFetch texelFetchOffset', always(VEC4), 4],
  ['textureSize', always(vectorOf('int', 2)), 0],
];

const BUILT_INS = new Map(
  GROUPS.flatMap(([names, result, cost]) =>
    names.split(' ').map((name) => [name, { result, cost }] as const),
  ),
);

/** They compare neighbouring pixels, so they need a fragment stage and no divergent branch. */
export const DERIVATIVES: ReadonlySet<string> = new Set([
  'dFdx',
  'dFdy',
  'fwidth',
  'texture',
  'textureOffset',
]);

export const isBuiltIn = (name: string): boolean => BUILT_INS.has(name);

export function builtInResult(name: string, args: readonly Expression[]): Type {
  return BUILT_INS.get(name)?.result(args.map(({ type }) => type)) ?? UNKNOWN;
}

export function builtInCost({ name, type, args }: Expression): number {
  return (BUILT_INS.get(name)?.cost ?? 1) * Math.max(type.size, args[0]?.type.size ?? 1);
}

const builtInVariable = (name: string, type: Type) =>
  [name, { is: 'variable', name, type, storage: 'built-in' }] as const;

export const BUILT_IN_VARIABLES = new Map([
  builtInVariable('gl_FragCoord', VEC4),
  builtInVariable('gl_FrontFacing', BOOL),
  builtInVariable('gl_FragDepth', FLOAT),
  builtInVariable('gl_Position', VEC4),
  builtInVariable('gl_InstanceID', vectorOf('int', 1)),
  builtInVariable('gl_VertexID', vectorOf('int', 1)),
]);
