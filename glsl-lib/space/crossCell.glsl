// Where a cube's face lies in a cross four faces wide and three high, from the bottom left.
vec2 crossCell(int face) {
  const vec2 cells[6] = vec2[6](vec2(2, 1), vec2(0, 1), vec2(1, 2), vec2(1, 0), vec2(1, 1), vec2(3, 1));
  return cells[face];
}
