#include <safeNormalize>

// Scales the tilt of a tangent-space normal.
vec3 steepenNormal(vec3 normal, float strength) {
  return safeNormalize(vec3(normal.xy * strength, max(normal.z, 1e-4)));
}
