// At a fractional pixel ratio, the nearest size that is a whole number of device pixels, and at
// least `fewest`. Cells of uneven widths would beat against the screen.
float wholePixels(float size, float pixelRatio, float fewest) {
  return fract(pixelRatio) > 0.0 ? max(floor(size * pixelRatio + 0.5), fewest) / pixelRatio : size;
}
