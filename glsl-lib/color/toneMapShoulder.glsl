// Leaves colours alone up to 0.7. Above that it keeps their hue, and eases them towards white.
vec3 toneMapShoulder(vec3 x) {
  float peak = max(max(x.r, x.g), max(x.b, 0.7));
  float eased = 1.0 - 0.09 / (peak - 0.4);
  return mix(vec3(eased), x * eased / peak, 1.0 / (1.0 + 0.2 * (peak - eased)));
}
