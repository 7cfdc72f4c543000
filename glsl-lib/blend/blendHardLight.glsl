#include <blendScreen>

vec3 blendHardLight(vec3 base, vec3 top) {
  return mix(2.0 * base * top, blendScreen(base, 2.0 * top - 1.0), greaterThan(top, vec3(0.5)));
}
