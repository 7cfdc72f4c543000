#include <Vertex>
#include <safeNormalize>

Vertex scaleVertex(Vertex v, vec3 scale) {
  // Normals scale by the inverse. This multiple of it is also defined where a scale is zero.
  vec3 normal = safeNormalize(v.normal * scale.yzx * scale.zxy);
  return Vertex(v.position * scale, normal, v.tangent * scale, v.bitangent * scale, v.origin * scale);
}
