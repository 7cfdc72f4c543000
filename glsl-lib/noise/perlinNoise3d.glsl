#include <mixCorners>
#include <quinticFade>
#include <randomSlopes3d>
#include <squareBits>

// In 0..1, and 0.5 at every lattice point.
float perlinNoise3d(vec3 position) {
  vec3 cell = floor(position);
  vec3 within = position - cell;
  vec4 x = within.x - vec4(0.0, 1.0, 0.0, 1.0);
  vec4 y = within.y - vec4(0.0, 0.0, 1.0, 1.0);
  vec4 near = randomSlopes3d(squareBits(cell.xy, cell.xy + 1.0, cell.z), x, y, vec4(within.z));
  vec4 far = randomSlopes3d(squareBits(cell.xy, cell.xy + 1.0, cell.z + 1.0), x, y, vec4(within.z - 1.0));
  vec3 t = quinticFade(within);
  return clamp(0.5 + 0.75 * mixCorners(mix(near, far, t.z), t.xy), 0.0, 1.0);
}
