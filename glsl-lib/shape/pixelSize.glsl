// The size of a pixel in these coordinates. It looks past the jumps at the edges of cells and tiles.
float pixelSize(vec2 point) {
  vec4 change = vec4(dFdx(point), dFdy(point));
  change -= round(change);
  float size = min(length(change.xy), length(change.zw));
  return size < 0.35 ? size : 0.0;
}
