#include <rotation2d>

// The mean over a disc. Steps of the golden angle spread any number of taps evenly.
vec4 discBlur(sampler2D source, vec2 uv, vec2 radius, int taps) {
  mat2 onward = rotation2d(2.39996323);
  vec2 direction = vec2(1.0, 0.0);
  vec4 sum = vec4(0.0);
  for (int tap = 0; tap < taps; tap++) {
    sum += textureLod(source, uv + direction * radius * sqrt((float(tap) + 0.5) / float(taps)), 0.0);
    direction = onward * direction;
  }
  return sum / float(taps);
}
