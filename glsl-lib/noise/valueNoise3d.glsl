#include <squareBits>
#include <valuePatch>

// In 0..1.
float valueNoise3d(vec3 position) {
  vec3 cell = floor(position);
  vec3 within = position - cell;
  float near = valuePatch(squareBits(cell.xy, cell.xy + 1.0, cell.z), within.xy);
  float far = valuePatch(squareBits(cell.xy, cell.xy + 1.0, cell.z + 1.0), within.xy);
  return mix(near, far, smoothstep(0.0, 1.0, within.z));
}
