#include <linearToSrgb>
#include <luminance>

// The gradient of luma by Sobel's weights. A step from black to white has length 1.
vec2 sobel(sampler2D source, vec2 uv, vec2 reach) {
  vec2 gradient = vec2(0.0);
  for (int y = -1; y <= 1; y++) {
    for (int x = -1; x <= 1; x++) {
      vec2 side = vec2(x, y);
      float luma = luminance(linearToSrgb(textureLod(source, uv + side * reach, 0.0).rgb));
      gradient += luma * side * (2.0 - abs(side.yx));
    }
  }
  return gradient / 4.0;
}
