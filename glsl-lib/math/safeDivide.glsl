// Zero where the divisor is.
float safeDivide(float a, float b) {
  return b == 0.0 ? 0.0 : a / b;
}
