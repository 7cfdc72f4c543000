#include <gaussianTaps>

// A Gaussian along one axis, with its standard deviation in uv.
vec4 gaussianLine(sampler2D source, vec2 uv, vec2 axis, float deviation) {
  return gaussianTaps(source, uv, axis, deviation, 3.0);
}
