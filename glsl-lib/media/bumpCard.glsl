#include <TAU>

// A stand-in normal map that tiles: four by four soft bumps.
vec4 bumpCard(vec2 at) {
  vec2 phase = 4.0 * TAU * at;
  vec2 slope = 0.3 * sin(phase) * (1.0 - cos(phase.yx));
  return vec4(normalize(vec3(-slope, 1.0)) * 0.5 + 0.5, 1.0);
}
