// Over a cycle from 0 to 1: grows for 20%, holds for 40%, and fades for 40%.
float sparkleLife(float phase) {
  return smoothstep(0.0, 0.2, phase) * (1.0 - smoothstep(0.6, 1.0, phase));
}
