// In a honeycomb of hexagons one unit across their flats: the offset from the nearest centre,
// then that hexagon's column and row. Odd rows lie half a unit to the right.
vec4 hexagonCell(vec2 point) {
  const float rowHeight = 0.8660254;
  vec2 rows = floor(point.y / rowHeight) + vec2(0.0, 1.0);
  vec2 shifted = point.x - 0.5 * mod(rows, 2.0);
  vec2 columns = floor(shifted + 0.5);
  vec2 x = shifted - columns;
  vec2 y = point.y - rows * rowHeight;
  vec2 reach = x * x + y * y;
  return reach.x < reach.y ? vec4(x.x, y.x, columns.x, rows.x) : vec4(x.y, y.y, columns.y, rows.y);
}
