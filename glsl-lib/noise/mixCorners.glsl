// Bottom left, bottom right, top left and top right, mixed by a place in their square.
float mixCorners(vec4 corners, vec2 t) {
  vec2 rows = mix(corners.xz, corners.yw, t.x);
  return mix(rows.x, rows.y, t.y);
}
