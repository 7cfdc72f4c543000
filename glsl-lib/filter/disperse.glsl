// Moves red by `shift` and blue the opposite way, with the whole spectrum between them.
vec4 disperse(sampler2D source, vec2 uv, vec2 shift) {
  vec3 light = vec3(0.0), cover = vec3(0.0), total = vec3(0.0);
  for (int tap = -5; tap <= 5; tap++) {
    float band = float(tap) / 3.0;
    vec3 weights = max(1.0 - abs(band - vec3(1.0, 0.0, -1.0)), 0.0);
    vec4 texel = textureLod(source, uv - band * shift, 0.0);
    light += weights * texel.rgb;
    cover += weights * texel.a;
    total += weights;
  }
  cover /= total;
  return vec4(light / total, max(cover.r, max(cover.g, cover.b)));
}
