#include <PI>

// The share of a unit square that a disc about its centre covers.
float discInSquare(float radius) {
  float r = clamp(radius, 0.0, 0.70710678);
  // Each side cuts a chord c from the disc, and all four take (1 + c^2) atan(c) - c of its area.
  // This polynomial in q = c^2 is within 2e-6 of that.
  float q = max(4.0 * r * r - 1.0, 0.0);
  float fit = 0.666605 - q * (0.132376 - q * (0.052223 - q * (0.019797 - q * 0.004142)));
  return PI * r * r - q * sqrt(q) * fit;
}
