#include <cellRandom4>

// Starts each 32 x 32 tile at a random place in the table, so that no grid shows in a flat tone.
vec2 shuffleTiles(vec2 cell) {
  return cell + floor(32.0 * cellRandom4(cell / 32.0, 6.0).xy);
}
