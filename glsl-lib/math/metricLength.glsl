// Metric 0 is Euclidean, 1 Manhattan and 2 Chebyshev.
float metricLength(vec3 v, int metric) {
  vec3 size = abs(v);
  if (metric == 1) return size.x + size.y + size.z;
  return metric == 2 ? max(size.x, max(size.y, size.z)) : length(v);
}
