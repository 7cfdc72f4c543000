#include <Scatter>
#include <scatterSite>

// The distance to the nearest line that lies halfway between the point's own site and another.
float voronoiEdge(vec2 point, vec2 site, Scatter scatter) {
  float nearest = 9.0;
  for (int y = -1; y <= 2; y++) {
    for (int x = -1; x <= 2; x++) {
      vec2 apart = scatterSite(floor(point - 0.5) + vec2(x, y), scatter) - site;
      float gap = length(apart);
      if (gap > 1e-3) nearest = min(nearest, 0.5 * gap - dot(point - site, apart) / gap);
    }
  }
  return max(nearest, 0.0);
}
