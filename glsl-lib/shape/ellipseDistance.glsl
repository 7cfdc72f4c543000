// There is no simple formula. Each round stands the circle of curvature at a guess in for the
// ellipse, and moves the guess to where that circle is nearest.
float ellipseDistance(vec2 point, vec2 radii) {
  point = abs(point);
  radii = max(radii, 1e-4);
  vec2 evolute = (radii.x * radii.x - radii.y * radii.y) / vec2(radii.x, -radii.y);
  vec2 guess = vec2(0.7071068);
  for (int i = 0; i < 4; i++) {
    vec2 pivot = evolute * guess * guess * guess;
    vec2 onCircle = pivot + (point - pivot) * distance(radii * guess, pivot) / max(distance(point, pivot), 1e-9);
    guess = normalize(max(onCircle / radii, 1e-6));
  }
  return (length(point / radii) < 1.0 ? -1.0 : 1.0) * distance(point, radii * guess);
}
