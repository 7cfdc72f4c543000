#include <latticeBits>
#include <randomSlopes3d>

// In 0..1: random gradients at the corners of tetrahedra, each fading within a sphere.
float simplexNoise3d(vec3 position) {
  vec3 skewed = position + (position.x + position.y + position.z) / 3.0;
  vec3 cell = floor(skewed);
  vec3 within = skewed - cell;
  // The corners lie on a walk across the cube, along the axis of the greatest coordinate first.
  vec3 wins = vec3(within.x >= within.y, within.y >= within.z, within.z > within.x);
  vec3 rank = wins + 1.0 - wins.zxy;
  const vec4 needed = vec4(2.5, 1.5, 0.5, -0.5);
  vec4 i = step(needed, rank.xxxx);
  vec4 j = step(needed, rank.yyyy);
  vec4 k = step(needed, rank.zzzz);
  vec4 unskew = (within.x + within.y + within.z - i - j - k) / 6.0;
  vec4 x = within.x - i - unskew;
  vec4 y = within.y - j - unskew;
  vec4 z = within.z - k - unskew;
  vec4 fade = max(0.5 - x * x - y * y - z * z, 0.0);
  fade *= fade;
  return 0.5 + 53.5 * dot(fade * fade, randomSlopes3d(latticeBits(cell.x + i, cell.y + j, cell.z + k), x, y, z));
}
