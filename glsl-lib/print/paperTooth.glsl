#include <valueNoise>

// The height of the paper's bumps, on two lattices turned against each other and the pixels.
float paperTooth(vec2 pixel) {
  return valueNoise(mat2(0.36, 0.2, -0.2, 0.36) * pixel) + 1.3 * valueNoise(mat2(0.09, -0.15, 0.15, 0.09) * pixel + 31.0);
}
