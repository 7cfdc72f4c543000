#include <sinCos>

// Anticlockwise, in radians.
mat2 rotation2d(float angle) {
  vec2 turned = sinCos(angle);
  return mat2(turned.y, turned.x, -turned.x, turned.y);
}
