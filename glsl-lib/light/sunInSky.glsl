#include <Light>

// The sun's disc, `radius` degrees across from its centre, with a close halo and a wide glow.
vec3 sunInSky(Light sun, vec3 direction, float radius, float glow) {
  float away = length(direction - sun.direction);
  float disc = 1.0 - smoothstep(0.85, 1.0, away / max(radians(radius), 1e-6));
  return sun.color * (6.0 * disc + glow * (exp(-12.0 * away) + 0.35 * exp(-2.5 * away)));
}
