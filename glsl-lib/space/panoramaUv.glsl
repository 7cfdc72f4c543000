#include <PI>
#include <angleOf>

// Equirectangular, with -z in the middle.
vec2 panoramaUv(vec3 direction) {
  float around = angleOf(vec2(-direction.z, direction.x));
  float up = angleOf(vec2(length(direction.xz), direction.y));
  return vec2(around / (2.0 * PI), up / PI) + 0.5;
}
