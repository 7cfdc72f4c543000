#include <luminance>

// Moves away from the grey of equal luminance, and stops where a channel would turn negative.
vec3 saturateColor(vec3 light, float amount, float vibrance) {
  float grey = luminance(light);
  float least = min(light.r, min(light.g, light.b));
  float dullness = clamp(least / max(max(light.r, max(light.g, light.b)), 1e-6), 0.0, 1.0);
  float limit = max(grey / max(grey - least, 1e-6), 1.0);
  return mix(vec3(grey), light, min(amount * (1.0 + vibrance * dullness), limit));
}
