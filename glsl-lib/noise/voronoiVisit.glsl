#include <Scatter>
#include <metricLength>
#include <scatterSite>

// Counts a square's site among the two nearest so far, and keeps the nearest with its square.
void voronoiVisit(vec2 point, vec2 square, Scatter scatter, int metric, inout vec2 nearest, inout vec4 siteAndSquare) {
  vec2 site = scatterSite(square, scatter);
  float reach = metricLength(vec3(site - point, 0.0), metric);
  if (reach < nearest.x) siteAndSquare = vec4(site, square);
  nearest = min(nearest, vec2(reach, max(reach, nearest.x)));
}
