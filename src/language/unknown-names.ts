/** Finds names that nothing declares, without a driver. */
import { BUILT_IN_TYPE, QUALIFIERS } from './declarations.ts';
import type { CodeModule } from './module.ts';
import { modernName, tokensOf } from './naming.ts';
import type { Token } from './tokens.ts';

const KEYWORDS =
  'break case continue default discard do else false for if return struct switch true while';
const VARIABLES = 'gl_FragCoord gl_FrontFacing gl_PointCoord gl_DepthRange';

/** All of GLSL ES 3.00's, for a fragment shader. */
const FUNCTIONS = `radians degrees sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh pow exp log
  exp2 log2 sqrt inversesqrt abs sign floor trunc round roundEven ceil fract mod modf min max clamp mix
  step smoothstep isnan isinf floatBitsToInt floatBitsToUint intBitsToFloat uintBitsToFloat
  packSnorm2x16 unpackSnorm2x16 packUnorm2x16 unpackUnorm2x16 packHalf2x16 unpackHalf2x16 length
  distance dot cross normalize faceforward reflect refract matrixCompMult outerProduct transpose
  determinant inverse lessThan lessThanEqual greaterThan greaterThanEqual equal notEqual any all not
  textureSize texture textureProj textureLod textureOffset texelFetch texelFetchOffset
  textureProjOffset textureLodOffset textureProjLod textureProjLodOffset textureGrad textureGradOffset
  textureProjGrad textureProjGradOffset dFdx dFdy fwidth`;

export const BUILT_IN_NAMES: ReadonlySet<string> = new Set([
  ...`${KEYWORDS} ${VARIABLES} ${FUNCTIONS}`.split(/\s+/),
  ...QUALIFIERS,
]);

/** The first use of each, in the code that the entry reaches. `isKnown` has the names from outside. */
export function unknownNames(
  { declarations, meanings }: CodeModule,
  isKnown: (name: string) => boolean,
): Token[] {
  const found = new Map<string, Token>();
  for (const token of declarations.flatMap(tokensOf)) {
    if (token.kind !== 'name' || meanings.has(token) || found.has(token.text)) continue;
    const name = modernName(token.text);
    if (BUILT_IN_NAMES.has(name) || BUILT_IN_TYPE.test(name) || name.startsWith('gl_Max')) continue;
    if (!isKnown(name)) found.set(name, token);
  }
  return [...found.values()];
}
