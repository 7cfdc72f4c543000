// Stretches a colour until its channels span as much as those of another.
vec3 withSaturationOf(vec3 color, vec3 other) {
  vec3 raised = color - min(color.r, min(color.g, color.b));
  float span = max(raised.r, max(raised.g, raised.b));
  float wanted = max(other.r, max(other.g, other.b)) - min(other.r, min(other.g, other.b));
  return span > 1e-5 ? raised * wanted / span : vec3(0.0);
}
