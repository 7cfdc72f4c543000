#include <sparkleShape>
#include <starCovers>

// `here` is in cells. Each texel of `table` is a star: offset, radius, and species + 0.9 * brightness.
vec3 drawSparkles(sampler2D table, vec2 here) {
  ivec2 last = textureSize(table, 0) - 1;
  ivec2 corner = ivec2(floor(here)) - 1;
  ivec3 columns = clamp(corner.x + ivec3(0, 1, 2), 0, last.x);
  ivec3 rows = clamp(corner.y + ivec3(0, 1, 2), 0, last.y);
  // Few pixels are under a star, so the nine cells around are first only noted, a bit for each.
  int found = 0;
  for (int y = 0; y < 3; y++) {
    for (int x = 0; x < 3; x++) {
      found += int(starCovers(table, here, ivec2(columns[x], rows[y]))) * (1 << (x + 4 * y));
    }
  }
  vec3 masks = vec3(0.0);
  for (; found != 0; found &= found - 1) {
    // The lowest bit's place is the exponent of its value as a float.
    int place = (floatBitsToInt(float(found & -found)) >> 23) - 127;
    ivec2 cell = clamp(corner + ivec2(place & 3, place >> 2), ivec2(0), last);
    vec4 star = texelFetch(table, cell, 0);
    vec2 offset = (here - vec2(cell) - 0.5 - star.xy) / star.z;
    vec3 shape = sparkleShape(offset, int(star.w), 0.4 * (star.x - star.y));
    masks = max(masks, fract(star.w) / 0.9 * shape);
  }
  return masks;
}
