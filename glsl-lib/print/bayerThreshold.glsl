// In 0..1, for a matrix with sides of 2^bits. The low bits of the cell make the high bits of its rank.
float bayerThreshold(vec2 cell, int bits) {
  ivec2 index = ivec2(floor(cell));
  int rank = 0;
  for (int bit = 0; bit < bits; bit++) {
    ivec2 side = (index >> bit) & 1;
    rank = 4 * rank + 2 * (side.x ^ side.y) + side.y;
  }
  return (float(rank) + 0.5) / float(1 << (2 * bits));
}
