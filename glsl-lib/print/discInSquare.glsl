#include <PI>

// The share of a unit square that a disc about its centre covers.
float discInSquare(float radius) {
  float r = clamp(radius, 0.0, 0.70710678);
  float halfChord = sqrt(max(r * r - 0.25, 0.0));
  return PI * r * r - 4.0 * r * r * atan(halfChord, 0.5) + 2.0 * halfChord;
}
