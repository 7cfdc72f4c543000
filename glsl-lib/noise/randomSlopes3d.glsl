// The values at four offsets (x, y, z), each along a random unit gradient.
vec4 randomSlopes3d(uvec4 bits, vec4 x, vec4 y, vec4 z) {
  vec4 a = vec4(ivec4(bits & 1023u)) - 511.5;
  vec4 b = vec4(ivec4((bits >> 11) & 1023u)) - 511.5;
  vec4 c = vec4(ivec4(bits >> 22)) - 511.5;
  return (a * x + b * y + c * z) * inversesqrt(a * a + b * b + c * c);
}
