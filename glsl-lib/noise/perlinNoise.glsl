#include <perlinPatch>
#include <squareBits>

// In 0..1, and 0.5 at every lattice point.
float perlinNoise(vec2 point) {
  vec2 cell = floor(point);
  return perlinPatch(squareBits(cell, cell + 1.0, 0.0), point - cell);
}
