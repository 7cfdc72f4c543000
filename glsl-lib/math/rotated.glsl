// Anticlockwise, in radians.
vec2 rotated(vec2 v, float angle) {
  return cos(angle) * v + sin(angle) * vec2(-v.y, v.x);
}
