#include <sinCos>

// Radians about x, then y, then z.
mat3 rotation3d(vec3 angles) {
  vec2 x = sinCos(angles.x);
  vec2 y = sinCos(angles.y);
  vec2 z = sinCos(angles.z);
  vec3 s = vec3(x.x, y.x, z.x);
  vec3 c = vec3(x.y, y.y, z.y);
  mat3 aboutX = mat3(1.0, 0.0, 0.0, 0.0, c.x, s.x, 0.0, -s.x, c.x);
  mat3 aboutY = mat3(c.y, 0.0, -s.y, 0.0, 1.0, 0.0, s.y, 0.0, c.y);
  mat3 aboutZ = mat3(c.z, s.z, 0.0, -s.z, c.z, 0.0, 0.0, 0.0, 1.0);
  return aboutZ * aboutY * aboutX;
}
