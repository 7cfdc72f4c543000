// The unit vector at an angle in radians, anticlockwise from +x.
vec2 heading(float angle) {
  return vec2(cos(angle), sin(angle));
}
