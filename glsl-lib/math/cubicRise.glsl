// A cubic through the origin, from its coefficients of t, t^2 and t^3.
float cubicRise(vec3 terms, float t) {
  return t * (terms.x + t * (terms.y + t * terms.z));
}
