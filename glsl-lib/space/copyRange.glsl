// In a centred grid of copies: the places of the first and the last that can be the nearest, in
// spacings. `beyond` takes in that many more on each side. A count of 0 is endless.
void copyRange(vec3 place, vec3 count, float beyond, out vec3 first, out vec3 last) {
  vec3 end = 0.5 * (floor(count + 0.5) - 1.0);
  vec3 below = floor(place + max(end, 0.0)) - max(end, 0.0);
  end = mix(end, vec3(1e9), lessThan(end, vec3(0.0)));
  vec3 span = min(vec3(1.0 + 2.0 * beyond), 2.0 * end);
  first = clamp(below - beyond, -end, end - span);
  last = first + span;
}
