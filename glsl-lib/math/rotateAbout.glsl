#include <safeNormalize>

// By the right-hand rule, in radians. Without an axis, nothing turns.
vec3 rotateAbout(vec3 v, vec3 axis, float angle) {
  vec3 unit = safeNormalize(axis);
  vec3 sideways = cross(unit, v);
  return v + sin(angle) * sideways + (1.0 - cos(angle)) * cross(unit, sideways);
}
