// 6t^5 - 15t^4 + 10t^3, whose slope and curvature are both zero at 0 and 1.
vec3 quinticFade(vec3 t) {
  return t * t * t * (10.0 + t * (6.0 * t - 15.0));
}
