// The heights at four offsets (x, y), each on a plane of slope 1 that faces a random way.
vec4 randomSlopes(uvec4 bits, vec4 x, vec4 y) {
  vec4 towardsX = vec4(ivec4(bits & 1023u)) - 511.5;
  vec4 towardsY = vec4(ivec4(bits >> 22)) - 511.5;
  return (towardsX * x + towardsY * y) * inversesqrt(towardsX * towardsX + towardsY * towardsY);
}
