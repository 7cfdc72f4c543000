// How much of a pixel of this width is inside an edge at a signed distance.
float edgeCoverage(float gap, float width) {
  return clamp(0.5 - gap / max(width, 1e-9), 0.0, 1.0);
}
