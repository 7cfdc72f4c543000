#include <cornerDistance>

float boxDistance(vec3 position, vec3 halfSize, float rounding) {
  float radius = max(min(min(rounding, halfSize.x), min(halfSize.y, halfSize.z)), 0.0);
  vec3 beyond = abs(position) - halfSize + radius;
  return cornerDistance(vec2(cornerDistance(beyond.xy), beyond.z)) - radius;
}
