#include <cubeAxes>

// The uv on the face of a cube that a direction meets, then the face's number.
vec3 cubeFace(vec3 direction) {
  vec3 size = abs(direction);
  int axis = size.x >= max(size.y, size.z) ? 0 : size.y >= size.z ? 1 : 2;
  int face = 2 * axis + int((direction * vec3(1.0, 1.0, -1.0))[axis] < 0.0);
  vec3 seen = direction * cubeAxes(face);
  // A little inside, so that filtering takes nothing from the next face in the picture.
  return vec3(clamp(0.5 + 0.5 * seen.xy / max(seen.z, 1e-20), 0.002, 0.998), face);
}
