// 1 + ratio + ratio^2 + ..., with `count` terms.
float geometricSum(float ratio, int count) {
  float sum = 0.0;
  for (int term = 0; term < count; term++) sum = 1.0 + ratio * sum;
  return sum;
}
