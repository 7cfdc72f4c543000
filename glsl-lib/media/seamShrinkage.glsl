#include <pixelSteps>

// Undoes what a GPU makes of a seam: it is below 1 where `moved` jumps and `seamless` does not.
float seamShrinkage(vec3 seamless, vec2 moved) {
  vec2 real = pixelSteps(seamless);
  vec2 seen = pixelSteps(vec3(moved, 0.0));
  return max(real.x, real.y) / max(seen.x, seen.y);
}
