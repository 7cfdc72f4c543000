#include <cornerDistance>

float rectangleDistance(vec2 point, vec2 halfSize, float rounding) {
  float radius = max(min(rounding, min(halfSize.x, halfSize.y)), 0.0);
  return cornerDistance(abs(point) - halfSize + radius) - radius;
}
