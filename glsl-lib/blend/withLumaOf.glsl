#include <blendLuma>

// Shifts a colour to the luma of another, then pulls it towards grey until it fits in 0..1.
vec3 withLumaOf(vec3 color, vec3 other) {
  float luma = clamp(blendLuma(other), 0.0, 1.0);
  vec3 chroma = color - blendLuma(color);
  float below = max(-min(chroma.r, min(chroma.g, chroma.b)), 1e-6);
  float above = max(max(chroma.r, max(chroma.g, chroma.b)), 1e-6);
  return luma + chroma * min(1.0, min(luma / below, (1.0 - luma) / above));
}
