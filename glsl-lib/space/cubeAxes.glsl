// Right, up and outwards on a cube's face, seen from inside: right, left, top, bottom, front, back.
mat3 cubeAxes(int face) {
  vec3 outwards = vec3(equal(ivec3(face / 2), ivec3(0, 1, 2))) * vec3(1.0, 1.0, -1.0) * (face % 2 == 0 ? 1.0 : -1.0);
  vec3 up = face / 2 == 1 ? vec3(0.0, 0.0, outwards.y) : vec3(0.0, 1.0, 0.0);
  return mat3(cross(outwards, up), up, outwards);
}
