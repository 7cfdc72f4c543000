#include <mixCorners>

// One square of value noise, in 0..1.
float valuePatch(uvec4 bits, vec2 within) {
  return mixCorners(vec4(ivec4(bits >> 8)) / 16777216.0, smoothstep(0.0, 1.0, within));
}
