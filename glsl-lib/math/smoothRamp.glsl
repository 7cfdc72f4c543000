// Like smoothstep(), and also defined for falling and equal edges.
float smoothRamp(float from, float to, float x) {
  float t = from == to ? step(from, x) : clamp((x - from) / (to - from), 0.0, 1.0);
  return t * t * (3.0 - 2.0 * t);
}
