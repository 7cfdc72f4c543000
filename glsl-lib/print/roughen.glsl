#include <cellRandom>

// Moves a threshold at random. Folding at 0 and 1 keeps all thresholds equally likely.
float roughen(float threshold, vec2 cell, float amount) {
  float moved = threshold + clamp(amount, 0.0, 1.0) * (cellRandom(cell, 7.0) - 0.5);
  return 1.0 - abs(1.0 - abs(moved));
}
