// A plain bias would leave an anisotropic lookup as long as the jump at a seam.
vec4 biasedTexel(sampler2D source, vec2 uv, float levels) {
  return textureGrad(source, uv, exp2(levels) * dFdx(uv), exp2(levels) * dFdy(uv));
}
