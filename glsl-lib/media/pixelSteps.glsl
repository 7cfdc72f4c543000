// How far a place moves from one pixel to the next, across and up. It is never 0.
vec2 pixelSteps(vec3 place) {
  return max(vec2(length(dFdx(place)), length(dFdy(place))), 1e-9);
}
