#include <Vertex>

// Turns a vertex about the world's origin, then moves it.
Vertex placeVertex(Vertex v, mat3 turn, vec3 move) {
  return Vertex(turn * v.position + move, turn * v.normal, turn * v.tangent, turn * v.bitangent, turn * v.origin + move);
}
