#include <safeNormalize>

// How nearly the light's mirror image meets the eye. It fades out where the light grazes the surface.
float phongHighlight(vec3 normal, vec3 view, vec3 toLight, float shininess) {
  // Normalized again, because a high power would magnify the least error in a length.
  float aligned = max(dot(safeNormalize(reflect(-toLight, normal)), view), 1e-6);
  return pow(aligned, max(shininess, 0.0)) * smoothstep(0.0, 0.1, dot(normal, toLight));
}
