#include <pixelSteps>

// How many times faster `moved` changes than `place`, along the axis where that is most.
float shrinkage(vec3 moved, vec2 place) {
  vec2 times = pixelSteps(moved) / pixelSteps(vec3(place, 0.0));
  return max(times.x, times.y);
}
