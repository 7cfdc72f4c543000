// Zero where the divisor is.
float safeModulo(float a, float b) {
  return b == 0.0 ? 0.0 : mod(a, b);
}
