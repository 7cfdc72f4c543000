#include <latticeBits>
#include <randomSlopes>

// In 0..1: random slopes at the corners of equilateral triangles, each fading within a circle.
float simplexNoise(vec2 point) {
  vec2 skewed = point + 0.3660254 * (point.x + point.y);
  vec2 cell = floor(skewed);
  vec2 within = skewed - cell;
  float isLower = step(within.y, within.x);
  // One corner in each of the first three components.
  vec4 i = vec4(0.0, isLower, 1.0, 0.0);
  vec4 j = vec4(0.0, 1.0 - isLower, 1.0, 0.0);
  vec4 unskew = 0.21132487 * (within.x + within.y - i - j);
  vec4 x = within.x - i - unskew;
  vec4 y = within.y - j - unskew;
  vec4 fade = max(0.5 - x * x - y * y, 0.0);
  fade *= fade;
  vec4 heights = fade * fade * randomSlopes(latticeBits(cell.x + i, cell.y + j, vec4(0.0)), x, y);
  return 0.5 + 49.5 * (heights.x + heights.y + heights.z);
}
