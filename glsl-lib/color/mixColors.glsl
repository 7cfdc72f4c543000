// Weighted by alpha, so that a transparent colour does not tint the other.
vec4 mixColors(vec4 a, vec4 b, float amount) {
  float alpha = mix(a.a, b.a, amount);
  return vec4(mix(a.rgb, b.rgb, alpha > 0.0 ? amount * b.a / alpha : amount), alpha);
}
