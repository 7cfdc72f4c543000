#include <discInSquare>

// The ink coverages at which a growing round dot reaches and passes a spot `blur` cells wide.
vec2 dotSpan(vec2 place, float blur) {
  float radius = length(fract(place) - 0.5);
  return vec2(discInSquare(radius - 0.5 * blur), discInSquare(radius + 0.5 * blur));
}
