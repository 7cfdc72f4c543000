// Pulses of a width, centred on the whole numbers, and averaged over `span` around x.
float pulseTrain(float x, float width, float span) {
  width = clamp(width, 0.0, 1.0);
  vec2 ends = fract(x + 0.5 * width) + vec2(-0.5, 0.5) * span;
  vec2 area = floor(ends) * width + min(fract(ends), width);
  return clamp((area.y - area.x) / (ends.y - ends.x), 0.0, 1.0);
}
