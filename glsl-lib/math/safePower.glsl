// Like pow(), and also defined for a base up to zero. Zero where there is no real result.
float safePower(float base, float exponent) {
  if (base == 0.0) return float(exponent == 0.0);
  float size = pow(abs(base), exponent);
  if (base > 0.0) return size;
  return fract(exponent) > 0.0 ? 0.0 : size * (1.0 - 2.0 * mod(exponent, 2.0));
}
