float changePerPixel(float value) {
  return length(vec2(dFdx(value), dFdy(value)));
}
