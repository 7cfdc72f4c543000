#include <hsvToRgb>
#include <srgbToLinear>

// Twelve hues from dark to pale, over a grey ramp and its eight steps, with a ring in the middle.
vec3 testCard(vec2 uv, vec2 point) {
  float rise = (uv.y - 0.25) / 0.75;
  vec3 hue = hsvToRgb(vec3(floor(uv.x * 12.0) / 12.0, min(1.9 - 1.7 * rise, 0.85), min(0.2 + 1.5 * rise, 1.0)));
  float grey = uv.y < 0.125 ? floor(uv.x * 8.0) / 7.0 : uv.x;
  vec3 card = uv.y < 0.25 ? vec3(grey) : hue;
  float radius = length(point - vec2(0.0, 0.125));
  return srgbToLinear(clamp(radius < 0.2 ? vec3(step(radius, 0.12)) : card, 0.0, 1.0));
}
