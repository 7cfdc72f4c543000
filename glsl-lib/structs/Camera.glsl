struct Camera {
  vec3 position;
  mat3 axes; // right, up and backwards
  float focalLength; // in picture heights
  float near;
  float far;
};
