vec4 premultiply(vec4 color) {
  float cover = max(color.a, 0.0);
  return vec4(color.rgb * cover, cover);
}
