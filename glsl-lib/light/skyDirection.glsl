#include <sinCos>

// Azimuth is in radians from +z towards +x, and elevation from the horizon upwards.
vec3 skyDirection(float azimuth, float elevation) {
  vec2 around = sinCos(azimuth);
  vec2 up = sinCos(elevation);
  return vec3(around.x * up.y, up.x, around.y * up.y);
}
