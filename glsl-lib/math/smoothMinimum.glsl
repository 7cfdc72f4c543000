// The lesser of a and b, rounded where they are within `width` of each other, and the share of b in it.
vec2 smoothMinimum(float a, float b, float width) {
  width = max(width, 1e-9);
  float closeness = max(1.0 - abs(a - b) / width, 0.0);
  float pull = 0.5 * closeness * closeness;
  return vec2(min(a, b) - 0.5 * width * pull, a < b ? pull : 1.0 - pull);
}
