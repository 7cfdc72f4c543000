// An image's size as a share of a frame's, when it just fits inside the frame.
vec2 containSpan(vec2 image, vec2 frame) {
  vec2 ratio = image / frame;
  return ratio / max(ratio.x, ratio.y);
}
