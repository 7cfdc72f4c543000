#include <cellBits>

// In 0..1, never 1.
float cellRandom(vec2 cell, float seed) {
  return float(cellBits(cell, seed) >> 8) / 16777216.0;
}
