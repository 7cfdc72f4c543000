#include <TAU>

// A GPU's own sin and cos may be off by 1e-4, while a driver works out those of a constant exactly.
// This series agrees with itself, so an export turns just as the viewport does.
vec2 sinCos(float angle) {
  vec2 turns = angle / TAU + vec2(0.25, 0.5);
  vec2 x = TAU * (0.25 - abs(fract(turns) - 0.5));
  vec2 q = x * x;
  vec2 series = 1.0 - q / 6.0 * (1.0 - q / 20.0 * (1.0 - q / 42.0 * (1.0 - q / 72.0 * (1.0 - q / 110.0))));
  // Rounding would leave a quarter turn just short of 1.
  return clamp(x * series * 1.0000003, -1.0, 1.0);
}
