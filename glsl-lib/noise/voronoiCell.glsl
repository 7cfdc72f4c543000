#include <Scatter>
#include <VoronoiCell>
#include <cellRandom4>
#include <metricLength>
#include <scatterRandom>
#include <scatterSite>

VoronoiCell voronoiCell(vec2 point, Scatter scatter, int metric) {
  float nearest = 9.0;
  float second = 9.0;
  vec4 siteAndSquare = vec4(0.0);
  for (int y = -1; y <= 1; y++) {
    for (int x = -1; x <= 1; x++) {
      vec2 square = floor(point) + vec2(x, y);
      vec2 site = scatterSite(square, scatter);
      float reach = metricLength(vec3(site - point, 0.0), metric);
      if (reach < nearest) siteAndSquare = vec4(site, square);
      second = min(second, max(reach, nearest));
      nearest = min(nearest, reach);
    }
  }
  // Hashed again, so that a cell's colour says nothing about where its site is.
  vec3 random = cellRandom4(scatterRandom(siteAndSquare.zw, scatter).xw * 65536.0, 0.0).xyz;
  return VoronoiCell(nearest, second, vec3(siteAndSquare.xy, 0.0), random);
}
