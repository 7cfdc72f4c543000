#include <PI>
#include <foldAround>
#include <heading>
#include <segmentDistance>

// `inner` is the radius of the notches as a share of that of the tips. One tip points up.
float starDistance(vec2 point, float tips, float radius, float inner) {
  float count = max(floor(tips + 0.5), 2.0);
  vec2 folded = abs(foldAround(point.yx, count));
  vec2 tip = vec2(radius, 0.0);
  vec2 notch = inner * radius * heading(PI / count);
  bool isInside = dot(folded - tip, vec2(notch.y, tip.x - notch.x)) < 0.0;
  return (isInside ? -1.0 : 1.0) * segmentDistance(folded, tip, notch);
}
