#include <POISSON_DISC>
#include <luma601>
#include <rotation2d>
#include <unpremultiply>

// Bright taps are multiplied towards `tint`, so that highlights do not burn holes in the blur.
vec4 poissonBlur(sampler2D source, vec2 uv, vec2 radius, float angle, vec3 tint, float tintAmount) {
  vec2 size = vec2(textureSize(source, 0));
  mat2 turn = rotation2d(angle);
  vec4 sum = vec4(0.0);
  vec3 bright = vec3(0.0);
  for (int i = 0; i < 16; i++) {
    vec3 spot = POISSON_DISC[i];
    // The taps are scattered at random, so each reads one texel and is not filtered.
    vec2 texel = clamp((uv + turn * spot.xy * radius) * size, vec2(0.5), size - 0.5);
    vec4 tap = texelFetch(source, ivec2(texel), 0);
    sum += spot.z * tap;
    bright += spot.z * smoothstep(0.4, 1.0, luma601(tap.rgb)) * tap.rgb;
  }
  sum.rgb += tintAmount * (tint - 1.0) * bright;
  return unpremultiply(sum);
}
