// The mean of eight taps on an ellipse.
vec4 ringMean(sampler2D source, vec2 uv, vec2 radii) {
  const mat2 eighth = 0.70710678 * mat2(1.0, 1.0, -1.0, 1.0);
  vec2 spoke = vec2(0.92387953, 0.38268343);
  vec4 sum = vec4(0.0);
  for (int i = 0; i < 8; i++) {
    sum += textureLod(source, uv + spoke * radii, 0.0);
    spoke = eighth * spoke;
  }
  return sum / 8.0;
}
