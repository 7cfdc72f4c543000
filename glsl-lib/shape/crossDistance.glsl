#include <rectangleDistance>

// `arm` is the length and half the thickness of each of the four arms.
float crossDistance(vec2 point, vec2 arm, float rounding) {
  vec2 size = abs(point);
  vec2 folded = vec2(max(size.x, size.y), min(size.x, size.y));
  float toArm = rectangleDistance(folded, arm, rounding);
  // In the middle, the nearest edge is the notch between two arms.
  return folded.x < arm.y ? max(-distance(folded, arm.yy), folded.x - arm.x) : toArm;
}
