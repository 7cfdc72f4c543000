// 0 at `from` and 1 at `to`. Where they are equal, it is a step.
float inverseMix(float from, float to, float x) {
  return from == to ? step(from, x) : (x - from) / (to - from);
}
