#include <Scatter>
#include <TAU>
#include <heading>
#include <scatterRandom>

// A site circles within its square, either way round, so the nearest is never two squares away.
vec2 scatterSite(vec2 square, Scatter scatter) {
  vec4 random = scatterRandom(square, scatter);
  float turns = fract(random.x + (random.y < 0.5 ? scatter.phase : -scatter.phase));
  return square + 0.5 + 0.5 * scatter.jitter * sqrt(random.z) * heading(TAU * turns);
}
