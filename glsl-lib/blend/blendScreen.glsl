vec3 blendScreen(vec3 base, vec3 top) {
  return base + top - base * top;
}
