// A position relative to the nearest of a centred grid of copies. A count of 0 is endless.
vec3 nearestCopy(vec3 position, vec3 spacing, vec3 count) {
  spacing = max(spacing, 1e-4);
  vec3 last = floor(count + 0.5) - 1.0;
  vec3 middle = 0.5 * max(last, 0.0);
  vec3 index = floor(position / spacing + middle + 0.5);
  index = mix(min(max(index, 0.0), last), index, lessThan(last, vec3(0.0)));
  return position - (index - middle) * spacing;
}
