// Five taps that spread as a Gaussian does. The source must be smooth over half of `deviation`.
vec4 binomialLine(sampler2D source, vec2 uv, vec2 deviation) {
  vec4 near = textureLod(source, uv + deviation, 0.0) + textureLod(source, uv - deviation, 0.0);
  vec2 twice = 2.0 * deviation;
  vec4 far = textureLod(source, uv + twice, 0.0) + textureLod(source, uv - twice, 0.0);
  return 0.375 * textureLod(source, uv, 0.0) + 0.25 * near + 0.0625 * far;
}
