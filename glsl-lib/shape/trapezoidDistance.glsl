#include <segmentDistance>

// For the right half of a symmetric trapezoid. `bottom` and `top` are half its widths.
float trapezoidDistance(vec2 point, float bottom, float top, float halfHeight) {
  vec2 low = vec2(bottom, -halfHeight);
  vec2 high = vec2(top, halfHeight);
  vec2 rim = point.y < 0.0 ? low : high;
  float toEnd = distance(point, vec2(min(point.x, rim.x), rim.y));
  bool isInside = abs(point.y) < halfHeight && dot(point - low, vec2(2.0 * halfHeight, bottom - top)) < 0.0;
  return (isInside ? -1.0 : 1.0) * min(toEnd, segmentDistance(point, low, high));
}
