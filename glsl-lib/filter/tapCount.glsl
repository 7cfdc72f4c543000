// About one tap for each texel along a path, whose length is given in texels.
int tapCount(float texels) {
  return clamp(int(min(ceil(texels), 192.0)), 1, 192);
}
