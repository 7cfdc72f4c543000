// The normal of a ball that faces the viewer and nearly fills the picture's height.
vec3 ballNormal(vec2 point) {
  vec2 side = point / max(length(point), 0.45);
  return vec3(side, sqrt(max(1.0 - dot(side, side), 0.0)));
}
