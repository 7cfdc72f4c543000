vec2 pointToUv(vec2 point, vec2 size) {
  return point * vec2(size.y / size.x, 1.0) + 0.5;
}
