#include <linearToSrgb>
#include <srgbToLinear>

// Adds just under half an eight-bit step either way, in a fine, even pattern. Rounding then keeps the
// mean of an area, and a colour that eight bits hold exactly. `pixel` is in device pixels.
vec4 ditherColor(vec4 color, vec2 pixel) {
  // Steps by the inverse powers of the plastic number spread evenly in both directions.
  float share = fract(dot(mod(floor(pixel), 256.0), vec2(0.7548777, 0.5698403)));
  return vec4(srgbToLinear(linearToSrgb(color.rgb) + (share - 0.5) * (0.96 / 255.0)), color.a);
}
