#include <safeNormalize>

// Three perpendicular unit axes that keep the normal, and the handedness of the uv.
mat3 tangentFrame(vec3 normal, vec3 tangent, vec3 bitangent) {
  vec3 alongU = safeNormalize(tangent - normal * dot(normal, tangent));
  vec3 alongV = cross(normal, alongU);
  return mat3(alongU, dot(alongV, bitangent) < 0.0 ? -alongV : alongV, normal);
}
