#include <mipBias>

// The detail for a picture that is shown `times` smaller. 256 is for one that is read in blocks, and stays.
int shrunkDetail(int detail, float times) {
  float levels = clamp(mipBias(detail) + log2(max(times, 1e-3)), -16.0, 16.0);
  return detail == 256 ? detail : int(1024.5 + 16.0 * levels);
}
