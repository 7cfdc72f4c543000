float fogAmount(float range, float density) {
  float thickness = range * density;
  return 1.0 - exp(-thickness * thickness);
}
