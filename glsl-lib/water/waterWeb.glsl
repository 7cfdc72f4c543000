#include <TAU>
#include <cellRandom4>

// About the distance to the borders of rounded, wavering cells, and negative where three meet.
// It repeats after `period` cells, which is a whole number.
float waterWeb(vec2 place, float period, float time) {
  vec2 waves = TAU * floor(period * vec2(0.45, 1.1) + 0.5) / period;
  place += 0.11 * sin(waves.x * place.yx + time) + 0.045 * sin(waves.y * (place.yx + place * vec2(1.0, -1.0)) - time);
  vec2 home = floor(place);
  float nearest = 8.0;
  float crowd = 0.0;
  for (int i = 0; i < 9; i++) {
    vec2 cell = home + vec2(i % 3 - 1, i / 3 - 1);
    vec4 random = cellRandom4(mod(cell + 0.5, period), 0.0);
    vec2 site = cell + 0.2 + 0.6 * random.xy + 0.08 * sin(time + TAU * random.zw);
    float range = distance(place, site);
    nearest = min(nearest, range);
    crowd += exp(-8.0 * range);
  }
  // A smooth minimum over all sites but the nearest rounds the corners.
  float others = -log(max(crowd - exp(-8.0 * nearest), 1e-7)) / 8.0;
  return 0.5 * (others - nearest);
}
