// How nearly the light's mirror image meets the eye. It fades out where the light grazes the surface.
float phongHighlight(vec3 normal, vec3 view, vec3 toLight, float shininess) {
  float aligned = max(dot(reflect(-toLight, normal), view), 1e-6);
  return pow(aligned, max(shininess, 0.0)) * smoothstep(0.0, 0.1, dot(normal, toLight));
}
