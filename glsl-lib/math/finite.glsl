// Zero for NaN and infinity, and otherwise within the range of a half float.
// It tests the bits, because drivers may assume that isnan() is always false.
vec4 finite(vec4 value) {
  bvec4 isBad = equal(floatBitsToUint(value) & 0x7f800000u, uvec4(0x7f800000u));
  return clamp(mix(value, vec4(0.0), isBad), -65504.0, 65504.0);
}
