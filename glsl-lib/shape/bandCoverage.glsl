#include <edgeCoverage>

// How much of a pixel of this width is within `reach` of a line at a distance.
float bandCoverage(float gap, float reach, float width) {
  return max(edgeCoverage(gap - reach, width) - edgeCoverage(gap + reach, width), 0.0);
}
