#include <crossCell>
#include <cubeAxes>

// The direction that a uv of an unfolded cube shows, or zero beside the cross.
vec3 crossDirection(vec2 uv) {
  vec2 place = uv * vec2(4.0, 3.0);
  for (int face = 0; face < 6; face++) {
    if (floor(place) == crossCell(face)) return cubeAxes(face) * normalize(vec3(2.0 * fract(place) - 1.0, 1.0));
  }
  return vec3(0.0);
}
