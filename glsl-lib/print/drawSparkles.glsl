#include <sparkleShape>

// `here` is in cells. Each texel of `table` is a star: offset, radius, and species + 0.9 * brightness.
vec3 drawSparkles(sampler2D table, vec2 here) {
  ivec2 first = max(ivec2(floor(here)) - 1, 0);
  ivec2 last = min(ivec2(floor(here)) + 1, textureSize(table, 0) - 1);
  // Few pixels are under a star, so the nine cells around are first only looked through.
  vec4 found[9];
  int count = 0;
  for (int y = first.y; y <= last.y; y++) {
    for (int x = first.x; x <= last.x; x++) {
      vec4 star = texelFetch(table, ivec2(x, y), 0);
      vec2 offset = here - vec2(x, y) - 0.5 - star.xy;
      if (length(offset) < star.z) found[count++] = vec4(offset / star.z, star.x - star.y, star.w);
    }
  }
  vec3 masks = vec3(0.0);
  for (int i = 0; i < count; i++) {
    vec4 star = found[i];
    masks = max(masks, fract(star.w) / 0.9 * sparkleShape(star.xy, int(star.w), 0.4 * star.z));
  }
  return masks;
}
