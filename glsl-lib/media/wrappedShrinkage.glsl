// As shrinkage, for coordinates that may wrap anywhere. A jump by a whole number is taken out, and
// at any seam the slower axis is believed. `shape` makes the units of both square.
float wrappedShrinkage(vec2 moved, vec2 place, vec2 shape) {
  vec4 across = dFdx(vec4(moved, place));
  vec4 up = dFdy(vec4(moved, place));
  bool jumps = max(length(across.xy), length(up.xy)) > 0.25;
  across = (across - floor(across + 0.5)) * shape.xyxy;
  up = (up - floor(up + 0.5)) * shape.xyxy;
  vec2 times = max(vec2(length(across.xy), length(up.xy)), 1e-9) / max(vec2(length(across.zw), length(up.zw)), 1e-9);
  float least = min(times.x, times.y);
  float most = max(times.x, times.y);
  return jumps || most > 16.0 * least ? least : most;
}
