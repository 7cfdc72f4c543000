// A dot at its threshold is partly inked, so that it fades in. The mean stays at `coverage`.
float inkDot(float coverage, float threshold, float softness) {
  float width = max(min(softness, 2.0 * min(coverage, 1.0 - coverage)), 1e-6);
  return clamp((coverage - threshold) / width + 0.5, 0.0, 1.0);
}
