#include <rotation2d>
#include <tapCount>

// The mean along a spiral about `center`, which grows by `zoom` and turns by `spin` radians.
vec4 radialBlur(sampler2D source, vec2 uv, vec2 center, float zoom, float spin) {
  vec2 size = vec2(textureSize(source, 0));
  vec2 arm = (uv - center) * size;
  int taps = tapCount(length(arm) * length(vec2(zoom, spin)));
  float share = 1.0 / float(taps);
  mat2 onward = exp(zoom * share) * rotation2d(spin * share);
  float start = 0.5 * share - 0.5;
  arm = exp(zoom * start) * rotation2d(spin * start) * arm;
  vec4 sum = vec4(0.0);
  for (int tap = 0; tap < taps; tap++) {
    sum += textureLod(source, center + arm / size, 0.0);
    arm = onward * arm;
  }
  return sum * share;
}
