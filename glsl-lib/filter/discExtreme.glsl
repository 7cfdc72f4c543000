#include <TAU>

// The greatest value within `radius` pixels, or the least if the radius is negative.
vec4 discExtreme(sampler2D source, vec2 uv, vec2 size, float radius) {
  float side = radius < 0.0 ? -1.0 : 1.0;
  int rings = int(min(ceil(abs(radius)), 8.0));
  vec4 best = side * textureLod(source, uv, 0.0);
  for (int ring = 1; ring <= rings; ring++) {
    vec2 reach = radius * float(ring) / float(rings) / size;
    for (int tap = 0; tap < 8 * ring; tap++) {
      float angle = TAU * float(tap) / float(8 * ring);
      best = max(best, side * textureLod(source, uv + reach * vec2(cos(angle), sin(angle)), 0.0));
    }
  }
  return side * best;
}
