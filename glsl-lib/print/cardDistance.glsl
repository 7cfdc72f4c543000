// Signed distance to a rectangle whose radii go clockwise from the top left, as in CSS.
float cardDistance(vec2 point, vec2 halfSize, vec4 radii) {
  vec2 side = point.y > 0.0 ? radii.xy : radii.wz;
  float radius = clamp(point.x > 0.0 ? side.y : side.x, 0.0, min(halfSize.x, halfSize.y));
  vec2 beyond = abs(point) - halfSize + radius;
  return length(max(beyond, 0.0)) + min(max(beyond.x, beyond.y), 0.0) - radius;
}
