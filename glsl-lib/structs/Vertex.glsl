struct Vertex {
  vec3 position;
  vec3 normal;
  vec3 tangent; // change of position per unit of u
  vec3 bitangent; // and of v
  vec3 origin; // of the object that it belongs to
};
