// Stretches black..white over 0..1, and bends the middle: a gamma above 1 lightens it.
vec3 applyLevels(vec3 value, float black, float white, float gamma) {
  float range = white == black ? 1e-6 : white - black;
  vec3 stretched = clamp((value - black) / range, 0.0, 1.0);
  return pow(stretched, vec3(1.0 / max(gamma, 1e-3)));
}
