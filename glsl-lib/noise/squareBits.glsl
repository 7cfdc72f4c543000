#include <latticeBits>

// For the corners of a square: bottom left, bottom right, top left, top right.
uvec4 squareBits(vec2 low, vec2 high, float layer) {
  return latticeBits(vec2(low.x, high.x).xyxy, vec2(low.y, high.y).xxyy, vec4(layer));
}
