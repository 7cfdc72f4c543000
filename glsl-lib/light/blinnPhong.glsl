#include <safeNormalize>

float blinnPhong(vec3 normal, vec3 view, vec3 toLight, float exponent) {
  return pow(clamp(dot(normal, safeNormalize(view + toLight)), 1e-6, 1.0), max(exponent, 0.0));
}
