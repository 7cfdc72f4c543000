#include <Scatter>
#include <cellRandom4>

vec4 scatterRandom(vec2 square, Scatter scatter) {
  return cellRandom4(scatter.period > 0.0 ? mod(square + 0.5, scatter.period) : square, scatter.seed);
}
