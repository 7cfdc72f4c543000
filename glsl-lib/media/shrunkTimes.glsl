#include <mipBias>

// How many times smaller the nodes downstream show a picture. Up to two, it grows a little faster
// than that, to take back the half level by which mipLevel sharpens: tiles would show its moire.
float shrunkTimes(int detail) {
  float levels = max(mipBias(detail), 0.0);
  return exp2(levels + 0.5 * min(levels, 1.0));
}
