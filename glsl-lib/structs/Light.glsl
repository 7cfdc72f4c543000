struct Light {
  vec3 direction; // towards the light, of unit length
  vec3 color;
};
