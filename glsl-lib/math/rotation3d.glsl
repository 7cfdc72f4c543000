// Radians about x, then y, then z.
mat3 rotation3d(vec3 angles) {
  vec3 c = cos(angles);
  vec3 s = sin(angles);
  mat3 aboutX = mat3(1.0, 0.0, 0.0, 0.0, c.x, s.x, 0.0, -s.x, c.x);
  mat3 aboutY = mat3(c.y, 0.0, -s.y, 0.0, 1.0, 0.0, s.y, 0.0, c.y);
  mat3 aboutZ = mat3(c.z, s.z, 0.0, -s.z, c.z, 0.0, 0.0, 0.0, 1.0);
  return aboutZ * aboutY * aboutX;
}
