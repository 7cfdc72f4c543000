// Narkowicz's rational fit of the ACES film curve.
vec3 toneMapAces(vec3 x) {
  return min(x * (2.51 * x + 0.03) / (x * (2.43 * x + 0.59) + 0.14), 1.0);
}
