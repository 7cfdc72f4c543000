#include <cellBits>
#include <mixBits>

// Four independent numbers in 0..1, never 1.
vec4 cellRandom4(vec2 cell, float seed) {
  uint first = cellBits(cell, seed);
  uint second = mixBits(first + 0x9e3779b9u);
  return vec4(uvec4(first >> 16, first, second >> 16, second) & 0xffffu) / 65536.0;
}
