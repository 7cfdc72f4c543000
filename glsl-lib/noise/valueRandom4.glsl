#include <cellRandom4>
#include <mixBits>

// Four numbers in 0..1 that any change of the value changes completely.
vec4 valueRandom4(vec4 value, float seed) {
  // Zero and minus zero are one value.
  uvec4 bits = floatBitsToUint(value) * uvec4(notEqual(value, vec4(0.0)));
  uint mixed = mixBits(bits.x + mixBits(bits.y + mixBits(bits.z + mixBits(bits.w))));
  return cellRandom4(vec2(mixed >> 16, mixed & 0xffffu), seed);
}
