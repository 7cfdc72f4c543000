#include <TAU>
#include <webSiteRange>

// About the distance to the borders of rounded, wavering cells, and negative where three meet.
// It repeats after `period` cells, which is a whole number.
float waterWeb(vec2 place, float period, float time) {
  vec2 waves = TAU * floor(period * vec2(0.45, 1.1) + 0.5) / period;
  place += 0.11 * sin(waves.x * place.yx + time) + 0.045 * sin(waves.y * (place.yx + place * vec2(1.0, -1.0)) - time);
  vec2 home = floor(place);
  vec3 least = vec3(8.0);
  vec3 crowds = vec3(0.0);
  for (int row = -1; row <= 1; row++) {
    vec3 ranges = vec3(
      webSiteRange(place, home + vec2(-1, row), period, time),
      webSiteRange(place, home + vec2(0, row), period, time),
      webSiteRange(place, home + vec2(1, row), period, time)
    );
    least = min(least, ranges);
    crowds += exp(-8.0 * ranges);
  }
  float nearest = min(least.x, min(least.y, least.z));
  float crowd = crowds.x + crowds.y + crowds.z;
  // A smooth minimum over all sites but the nearest rounds the corners.
  float others = -log(max(crowd - exp(-8.0 * nearest), 1e-7)) / 8.0;
  return 0.5 * (others - nearest);
}
