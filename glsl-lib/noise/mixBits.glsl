// Each bit of the result depends on every bit of x. Integers give the same result on every GPU.
uint mixBits(uint x) {
  x = (x ^ (x >> 16)) * 0x7feb352du;
  x = (x ^ (x >> 15)) * 0x846ca68bu;
  return x ^ (x >> 16);
}
