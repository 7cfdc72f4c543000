#include <linearToSrgb>

vec4 encodeColor(vec4 color) {
  return vec4(linearToSrgb(clamp(color.rgb, 0.0, 1.0)), color.a);
}
