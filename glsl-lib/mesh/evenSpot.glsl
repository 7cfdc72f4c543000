// The spot of one of `count` things that cover the unit square evenly, shaken by `random`.
vec2 evenSpot(int index, int count, vec2 random) {
  // Steps of 1/p and 1/p^2, with p the plastic number, as fractions of 2^32 so that they stay exact.
  vec2 spot = vec2((uint(index) * uvec2(3242174889u, 2447445414u)) >> 8u) / 16777216.0;
  return fract(0.5 + spot + 0.6 * (random - 0.5) * inversesqrt(float(count)));
}
