#include <pulseTrain>

// Lines through the whole numbers on both axes, averaged over `span`.
float gridLines(vec2 point, vec2 width, vec2 span) {
  return mix(pulseTrain(point.x, width.x, span.x), 1.0, pulseTrain(point.y, width.y, span.y));
}
