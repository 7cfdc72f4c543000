#include <mixBits>

// Random bits for a cell of the integer lattice. Each seed gives an unrelated set.
uint cellBits(vec2 cell, float seed) {
  uvec2 index = uvec2(ivec2(floor(cell)));
  return mixBits(index.x * 0x9e3779b1u + index.y * 0x85ebca77u + mixBits(floatBitsToUint(seed + 0.5)));
}
