#include <tapCount>

// The mean along a line that is centred on uv.
vec4 lineBlur(sampler2D source, vec2 uv, vec2 line) {
  int taps = tapCount(length(line * vec2(textureSize(source, 0))));
  vec4 sum = vec4(0.0);
  for (int tap = 0; tap < taps; tap++) {
    sum += textureLod(source, uv + line * ((float(tap) + 0.5) / float(taps) - 0.5), 0.0);
  }
  return sum / float(taps);
}
