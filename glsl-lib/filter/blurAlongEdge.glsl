#include <luminance>

// The mean of a short line of taps along the edge that runs through a texel, if there is one.
vec4 blurAlongEdge(sampler2D source, vec2 uv) {
  vec2 texel = 1.0 / vec2(textureSize(source, 0));
  vec2 slope = vec2(0.0);
  for (int i = 0; i < 4; i++) {
    vec2 corner = vec2(i & 1, i >> 1) - 0.5;
    vec4 stored = textureLod(source, uv + corner * texel, 0.0);
    slope += corner * (sqrt(max(luminance(stored.rgb), 0.0)) + stored.a);
  }
  float contrast = length(slope);
  vec2 along = vec2(-slope.y, slope.x) / max(contrast, 1e-6);
  // The nearer an edge is to level or upright, the longer its steps are.
  float reach = mix(2.5, 1.0, abs(2.0 * along.x * along.y)) * smoothstep(0.01, 0.05, contrast);
  vec4 sum = vec4(0.0);
  for (int i = 0; i < 4; i++) sum += textureLod(source, uv + (float(i) - 1.5) / 1.5 * reach * along * texel, 0.0);
  return sum / 4.0;
}
