/** Names that GLSL ES 3.00, or a desktop driver that it is translated for, keeps for itself. */
export const RESERVED_WORDS: ReadonlySet<string> = new Set(
  `
  abs acos acosh active all any asin asinh asm atan atanh attribute bool break buffer case cast ceil
  centroid clamp class coherent common const continue cos cosh cross dFdx dFdy default defined degrees
  determinant discard distance do dot double else enum equal exp exp2 extern external faceforward
  false filter fixed flat float floatBitsToInt floatBitsToUint floor fma for fract fwidth goto
  greaterThan greaterThanEqual half highp if in inline inout input int intBitsToFloat interface
  invariant inverse inversesqrt isinf isnan layout length lessThan lessThanEqual log log2 long lowp
  main matrixCompMult max mediump min mix mod modf namespace noinline noise1 noise2 noise3 noise4
  noperspective normalize not notEqual out outerProduct output packed partition patch pow precise
  precision public radians readonly reflect refract resource restrict return round roundEven sample
  shared short sign sin sinh sizeof smooth smoothstep sqrt static step struct subroutine superp switch
  tan tanh template texelFetch texture textureGrad textureLod textureOffset textureProj textureSize
  this transpose true trunc typedef uint uintBitsToFloat uniform union unsigned using varying void
  volatile while writeonly`
    .trim()
    .split(/\s+/),
);

/** Families such as vec3, mat4x4, sampler2D, image2D, texture2D and packHalf2x16. */
export const RESERVED_PATTERN =
  /^([a-z]?(vec|mat)\d|[iu]?(sampler|image|texture)(\d|Cube|Buffer|External)|(un)?pack\w+\d|webgl)/;

export const isReserved = (name: string): boolean =>
  RESERVED_WORDS.has(name) || RESERVED_PATTERN.test(name);
