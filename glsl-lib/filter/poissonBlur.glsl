#include <POISSON_DISC>
#include <luma601>
#include <rotation2d>
#include <unpremultiply>

// Bright taps are multiplied towards `tint`, so that highlights do not burn holes in the blur.
vec4 poissonBlur(sampler2D source, vec2 uv, vec2 radius, float angle, vec3 tint, float tintAmount) {
  mat2 turn = rotation2d(angle);
  vec4 sum = vec4(0.0);
  float total = 0.0;
  for (int i = 0; i < 16; i++) {
    vec2 offset = POISSON_DISC[i];
    vec4 tap = textureLod(source, uv + turn * offset * radius, 0.0);
    tap.rgb *= mix(vec3(1.0), tint, tintAmount * smoothstep(0.4, 1.0, luma601(tap.rgb)));
    float weight = exp(-dot(offset, offset) / 0.32);
    sum += weight * tap;
    total += weight;
  }
  return unpremultiply(sum / total);
}
