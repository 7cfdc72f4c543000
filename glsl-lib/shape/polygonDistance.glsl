#include <PI>
#include <starDistance>

// A star whose notches lie on its sides. Rounding leaves the sides where they are.
float polygonDistance(vec2 point, float sides, float radius, float rounding) {
  float count = max(floor(sides + 0.5), 3.0);
  float inner = cos(PI / count);
  float corner = max(min(rounding, radius * inner), 0.0);
  return starDistance(point, count, radius - corner / inner, inner) - corner;
}
