vec3 blendBurn(vec3 base, vec3 top) {
  // The margin keeps white white where its trip through sRGB has left it a hair short of 1.
  return 1.0 - min(max(0.99999 - base, 0.0) / max(top, 1e-4), 1.0);
}
