#include <luma601>

// The taps are scattered at random, so each reads one texel and is not filtered.
vec4 poissonTap(sampler2D source, vec2 center, mat2 spread, vec3 tame, vec3 spot) {
  vec2 last = vec2(textureSize(source, 0) - 1);
  vec4 tap = texelFetch(source, ivec2(clamp(center + spread * spot.xy, vec2(0.0), last)), 0);
  return spot.z * vec4(tap.rgb + tap.rgb * tame * smoothstep(0.4, 1.0, luma601(tap.rgb)), tap.a);
}
