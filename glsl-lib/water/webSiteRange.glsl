#include <TAU>
#include <cellRandom4>

// The distance to the wavering site of one of the web's cells.
float webSiteRange(vec2 place, vec2 cell, float period, float time) {
  vec4 random = cellRandom4(mod(cell + 0.5, period), 0.0);
  return distance(place, cell + 0.2 + 0.6 * random.xy + 0.08 * sin(time + TAU * random.zw));
}
