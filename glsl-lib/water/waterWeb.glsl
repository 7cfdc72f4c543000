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
  for (float y = -1.0; y <= 1.0; y++) {
    float row = mod(home.y + y + 0.5, period);
    for (float x = -1.0; x <= 1.0; x++) {
      vec4 random = cellRandom4(vec2(mod(home.x + x + 0.5, period), row), 0.0);
      vec2 site = home + vec2(x, y) + 0.2 + 0.6 * random.xy + 0.08 * sin(time + TAU * random.zw);
      float range = distance(place, site);
      nearest = min(nearest, range);
      crowd += exp(-8.0 * range);
    }
  }
  // A smooth minimum over all sites but the nearest rounds the corners.
  float others = -log(max(crowd - exp(-8.0 * nearest), 1e-7)) / 8.0;
  return 0.5 * (others - nearest);
}
