#include <cellRandom>

// Smooth noise in 0..1 that repeats every `period`, a whole number.
float loopNoise(float x, float period, float seed) {
  float cell = floor(x);
  float here = cellRandom(vec2(mod(cell + 0.5, period), period), seed);
  float next = cellRandom(vec2(mod(cell + 1.5, period), period), seed);
  return mix(here, next, smoothstep(0.0, 1.0, x - cell));
}
