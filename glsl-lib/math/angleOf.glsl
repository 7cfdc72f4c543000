// Radians anticlockwise from +x, in -pi..pi. Zero at the origin, where atan() is undefined.
float angleOf(vec2 v) {
  return v == vec2(0.0) ? 0.0 : atan(v.y, v.x);
}
