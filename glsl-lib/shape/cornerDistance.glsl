// The signed distance to a right-angled corner, from how far a point is beyond each of its sides.
float cornerDistance(vec2 beyond) {
  float most = max(beyond.x, beyond.y);
  return most > 0.0 ? length(max(beyond, 0.0)) : most;
}
