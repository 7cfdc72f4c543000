#include <Scatter>
#include <VoronoiCell>
#include <cellRandom4>
#include <scatterRandom>
#include <voronoiVisit>

// `second` is right only with `findsSecond`, which looks further.
VoronoiCell voronoiCell(vec2 point, Scatter scatter, int metric, bool findsSecond) {
  vec2 nearest = vec2(9.0);
  vec4 siteAndSquare = vec4(0.0);
  for (int y = -1; y <= 1; y++) {
    for (int x = -1; x <= 1; x++) voronoiVisit(point, floor(point) + vec2(x, y), scatter, metric, nearest, siteAndSquare);
  }
  // Those nine squares hold the nearest site, except in diamonds. The others lie this far off.
  vec2 inside = abs(fract(point) - 0.5);
  float beyond = 2.0 - 0.5 * scatter.jitter - max(inside.x, inside.y);
  if (findsSecond ? nearest.y > beyond : metric == 1 && nearest.x > beyond) {
    for (int index = 0; index < 25; index++) {
      vec2 offset = vec2(index % 5, index / 5) - 2.0;
      if (max(abs(offset.x), abs(offset.y)) > 1.0) voronoiVisit(point, floor(point) + offset, scatter, metric, nearest, siteAndSquare);
    }
  }
  // Hashed again, so that a cell's colour says nothing about where its site is.
  vec3 random = cellRandom4(scatterRandom(siteAndSquare.zw, scatter).xw * 65536.0, 0.0).xyz;
  return VoronoiCell(nearest.x, nearest.y, vec3(siteAndSquare.xy, 0.0), random);
}
