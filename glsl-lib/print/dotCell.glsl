// Dots are a whole number of device pixels wide. Uneven ones would beat against the screen.
vec2 dotCell(vec2 pixel, float spacing, float pixelRatio) {
  return floor(pixel * pixelRatio / max(floor(spacing * pixelRatio + 0.5), 1.0));
}
