#include <Vertex>

// Scales the line along the middle of a tube, and gives the tube another radius.
Vertex resizeTube(Vertex v, float oldRadius, float scale, float radius) {
  vec3 middle = v.position - v.normal * oldRadius;
  v.position = middle * scale + v.normal * radius;
  // The outside of a bend is longer than the inside.
  float bend = dot(v.normal, middle) / dot(middle, middle);
  v.tangent *= (scale + radius * bend) / (1.0 + oldRadius * bend);
  v.bitangent *= radius / oldRadius;
  return v;
}
