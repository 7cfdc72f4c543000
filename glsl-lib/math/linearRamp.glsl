// From 0 at `from` straight to 1 at `to`. Where they are equal, it is a step.
float linearRamp(float from, float to, float x) {
  return from == to ? step(from, x) : clamp((x - from) / (to - from), 0.0, 1.0);
}
