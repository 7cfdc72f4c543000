// The weights that CSS gives for its blend modes.
float blendLuma(vec3 color) {
  return dot(color, vec3(0.3, 0.59, 0.11));
}
