// A crest of 1 where a noise crosses its middle.
float ridgeOctave(float noise) {
  float height = 1.0 - abs(2.0 * noise - 1.0);
  return height * height;
}
