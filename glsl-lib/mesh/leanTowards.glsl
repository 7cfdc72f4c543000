// The shortest turn from straight up to `up`. It stops short of lying on its side.
mat3 leanTowards(vec3 up) {
  up = normalize(vec3(up.x, max(up.y, 1e-3), up.z));
  vec3 bisector = (up + vec3(0.0, 1.0, 0.0)) / (1.0 + up.y);
  return mat3(vec3(1.0, 0.0, 0.0) - up.x * bisector, up, vec3(0.0, 0.0, 1.0) - up.z * bisector);
}
