#include <TAU>
#include <angleOf>
#include <heading>

// To an arc that runs clockwise from the top, for `sweep` radians.
float arcDistance(vec2 point, float radius, float sweep) {
  sweep = clamp(sweep, 0.0, TAU);
  float around = mod(angleOf(point.yx), TAU);
  float nearest = around > 0.5 * (sweep + TAU) ? 0.0 : min(around, sweep);
  return distance(point.yx, radius * heading(nearest));
}
