// Where the nearest point of a segment is, from 0 at its start to 1 at its end.
float alongSegment(vec2 point, vec2 start, vec2 end) {
  vec2 span = end - start;
  return clamp(dot(point - start, span) / max(dot(span, span), 1e-12), 0.0, 1.0);
}
