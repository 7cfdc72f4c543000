#include <TAU>
#include <angleOf>
#include <rotation2d>

// Turns a point into the one of `count` equal wedges that lies around +x.
vec2 foldAround(vec2 point, float count) {
  float wedge = TAU / count;
  return point * rotation2d(wedge * floor(angleOf(point) / wedge + 0.5));
}
