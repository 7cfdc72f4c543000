// The ink coverages at which a thickening line reaches and passes a spot `blur` cells wide.
vec2 lineSpan(vec2 place, float blur) {
  return clamp(2.0 * abs(fract(place.y) - 0.5) + vec2(-blur, blur), 0.0, 1.0);
}
