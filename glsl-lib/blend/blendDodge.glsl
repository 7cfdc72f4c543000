vec3 blendDodge(vec3 base, vec3 top) {
  return min(base / max(1.0 - top, 1e-4), 1.0);
}
