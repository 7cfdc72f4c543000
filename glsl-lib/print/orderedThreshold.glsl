// An 8 x 8 grid of thresholds, in which each doubling of the dots is as even as it can be.
float orderedThreshold(vec2 cell) {
  ivec2 index = ivec2(mod(cell, 8.0));
  int rank = 0;
  for (int bit = 0; bit < 3; bit++) {
    ivec2 bits = (index >> bit) & 1;
    rank = 4 * rank + 2 * (bits.x ^ bits.y) + bits.y;
  }
  return (float(rank) + 0.5) / 64.0;
}
