#include <inverseMix>

// How far a curve has risen by x between two knots, each given as (x, y, slope).
float curveRise(vec3 from, vec3 to, float x, bool isSmooth) {
  float t = clamp(inverseMix(from.x, to.x, x), 0.0, 1.0);
  vec2 span = to.xy - from.xy;
  float bend = mix(from.z * span.x - span.y, span.y - to.z * span.x, t);
  return t * span.y + (isSmooth ? t * (1.0 - t) * bend : 0.0);
}
