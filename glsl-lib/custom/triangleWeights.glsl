// The perspective-correct share of each clip-space corner at a point, or zero outside the triangle.
vec3 triangleWeights(vec4 a, vec4 b, vec4 c, vec2 point) {
  vec3 ray = vec3(point, 1.0);
  vec3 shares = vec3(dot(cross(b.xyw, c.xyw), ray), dot(cross(c.xyw, a.xyw), ray), dot(cross(a.xyw, b.xyw), ray));
  shares *= sign(dot(cross(a.xyw, b.xyw), c.xyw));
  float total = shares.x + shares.y + shares.z;
  bool isInside = total > 0.0 && min(shares.x, min(shares.y, shares.z)) >= -1e-6 * total;
  return isInside ? shares / total : vec3(0.0);
}
