#include <triangleWeights>

// The share of each corner of a triangle strip at a point in clip space, or zero outside it.
vec4 quadWeights(vec4 a, vec4 b, vec4 c, vec4 d, vec2 point) {
  vec3 second = triangleWeights(b, c, d, point);
  return second != vec3(0.0) ? vec4(0.0, second) : vec4(triangleWeights(a, b, c, point), 0.0);
}
