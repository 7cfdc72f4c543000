// `keep` is the share left after 1/60 s. What is too faint to show is dropped, so it ends at zero.
vec4 fadeOut(vec4 value, float keep, float seconds) {
  vec4 faded = value * (keep > 0.0 ? pow(min(keep, 1.0), 60.0 * seconds) : 0.0);
  return faded * step(1e-4, abs(faded));
}
