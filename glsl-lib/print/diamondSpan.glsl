// The ink coverages at which a growing diamond reaches and passes a spot `blur` cells wide.
// The diamonds meet as a chessboard at one half, and from there the gaps are diamonds.
vec2 diamondSpan(vec2 place, float blur) {
  vec2 side = abs(fract(place) - 0.5);
  vec2 reach = clamp(side.x + side.y + vec2(-0.7, 0.7) * blur, 0.0, 1.0);
  return mix(2.0 * reach * reach, 1.0 - 2.0 * (1.0 - reach) * (1.0 - reach), step(0.5, reach));
}
