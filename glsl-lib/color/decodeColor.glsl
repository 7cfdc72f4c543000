#include <srgbToLinear>

vec4 decodeColor(vec4 color) {
  return vec4(srgbToLinear(clamp(color.rgb, 0.0, 1.0)), color.a);
}
