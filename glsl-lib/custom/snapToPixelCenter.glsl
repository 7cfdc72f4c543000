// Takes the rounding error out of uv × size, for code that compares pixel coordinates exactly.
vec2 snapToPixelCenter(vec2 pixel) {
  vec2 center = floor(pixel) + 0.5;
  return mix(pixel, center, lessThan(abs(pixel - center), vec2(0.02)));
}
