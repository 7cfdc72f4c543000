// An image's size as a share of a frame's, when it just covers the frame.
vec2 coverSpan(vec2 image, vec2 frame) {
  vec2 ratio = image / frame;
  return ratio / min(ratio.x, ratio.y);
}
