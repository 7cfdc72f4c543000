/** The functions and variables of a GLSL ES 3.00 fragment shader. */
import { matrixOf, vectorOf } from './types.ts';

export interface Overload {
  result: string;
  parameters: string[];
  /** Which of them it writes to. */
  outputs?: boolean[];
}

/**
 * Names, and then overloads as a result and its parameters. F, I, U and B are floats, ints, uints
 * and bools of one width, which is at least 2 beside a B2. M is any matrix, and S a square one.
 */
const TABLE: Record<string, string> = {
  'radians degrees sin cos tan asin acos sinh cosh tanh asinh acosh atanh exp log exp2 log2': 'F F',
  'sqrt inversesqrt floor trunc round roundEven ceil fract normalize dFdx dFdy fwidth': 'F F',
  atan: 'F F, F F F',
  'pow reflect modf': 'F F F',
  'abs sign': 'F F, I I',
  mod: 'F F F, F F float',
  'min max': 'F F F, F F float, I I I, I I int, U U U, U U uint',
  clamp: 'F F F F, F F float float, I I I I, I I int int, U U U U, U U uint uint',
  mix: 'F F F F, F F F float, F F F B',
  step: 'F F F, F float F',
  smoothstep: 'F F F F, F float float F',
  'isnan isinf': 'B F',
  floatBitsToInt: 'I F',
  floatBitsToUint: 'U F',
  intBitsToFloat: 'F I',
  uintBitsToFloat: 'F U',
  'packSnorm2x16 packUnorm2x16 packHalf2x16': 'uint vec2',
  'unpackSnorm2x16 unpackUnorm2x16 unpackHalf2x16': 'vec2 uint',
  length: 'float F',
  'distance dot': 'float F F',
  cross: 'vec3 vec3 vec3',
  faceforward: 'F F F F',
  refract: 'F F F float',
  matrixCompMult: 'M M M',
  outerProduct: 'M column row',
  transpose: 'turned M',
  determinant: 'float S',
  inverse: 'S S',
  'lessThan lessThanEqual greaterThan greaterThanEqual': 'B2 F F, B2 I I, B2 U U',
  'equal notEqual': 'B2 F F, B2 I I, B2 U U, B2 B B',
  'any all': 'bool B2',
  not: 'B2 B2',
  textureSize: 'ivec2 sampler2D int',
  texture: 'vec4 sampler2D vec2, vec4 sampler2D vec2 float',
  textureLod: 'vec4 sampler2D vec2 float',
  textureOffset: 'vec4 sampler2D vec2 ivec2, vec4 sampler2D vec2 ivec2 float',
  textureLodOffset: 'vec4 sampler2D vec2 float ivec2',
  textureGrad: 'vec4 sampler2D vec2 vec2 vec2',
  textureGradOffset: 'vec4 sampler2D vec2 vec2 vec2 ivec2',
  texelFetch: 'vec4 sampler2D ivec2 int',
  texelFetchOffset: 'vec4 sampler2D ivec2 int ivec2',
  textureProj: 'vec4 sampler2D ?, vec4 sampler2D ? float',
  textureProjLod: 'vec4 sampler2D ? float',
  textureProjOffset: 'vec4 sampler2D ? ivec2, vec4 sampler2D ? ivec2 float',
  textureProjLodOffset: 'vec4 sampler2D ? float ivec2',
  textureProjGrad: 'vec4 sampler2D ? vec2 vec2',
  textureProjGradOffset: 'vec4 sampler2D ? vec2 vec2 ivec2',
};

function spelt(form: string): Overload[] {
  const isMatrix = /\bM\b/.test(form);
  const widths = /\b(B2|[MS])\b/.test(form) ? [2, 3, 4] : [1, 2, 3, 4];
  return widths.flatMap((rows) =>
    (isMatrix ? widths : [rows]).map((columns) => {
      const types: Record<string, string> = {
        F: vectorOf('float', rows),
        I: vectorOf('int', rows),
        U: vectorOf('uint', rows),
        B: vectorOf('bool', rows),
        B2: vectorOf('bool', rows),
        M: matrixOf(columns, rows),
        S: matrixOf(rows, rows),
        turned: matrixOf(rows, columns),
        column: vectorOf('float', rows),
        row: vectorOf('float', columns),
        '?': '',
      };
      const [result = '', ...parameters] = form.split(' ').map((word) => types[word] ?? word);
      return { result, parameters };
    }),
  );
}

export const BUILT_IN_FUNCTIONS: ReadonlyMap<string, readonly Overload[]> = new Map(
  Object.entries(TABLE).flatMap(([names, forms]) => {
    const overloads = forms.split(', ').flatMap(spelt);
    return names.split(' ').map((name) => [name, overloads] as const);
  }),
);

export const BUILT_IN_VARIABLES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    gl_FragCoord: 'vec4',
    gl_FrontFacing: 'bool',
    gl_PointCoord: 'vec2',
    gl_DepthRange: '',
  }),
);
