vec3 groundToWorld(vec2 point, float height) {
  return vec3(point.x, height, -point.y);
}
