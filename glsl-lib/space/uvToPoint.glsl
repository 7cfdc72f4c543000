// Centred, with one unit as high and as wide as the picture is high.
vec2 uvToPoint(vec2 uv, vec2 size) {
  return (uv - 0.5) * vec2(size.x / size.y, 1.0);
}
