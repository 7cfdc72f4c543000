// Anticlockwise, in radians.
mat2 rotation2d(float angle) {
  float c = cos(angle);
  float s = sin(angle);
  return mat2(c, s, -s, c);
}
