#include <mixCorners>
#include <quinticFade>
#include <randomSlopes>

// One square of gradient noise, in 0..1. Unit slopes reach at most half the square's diagonal.
float perlinPatch(uvec4 bits, vec2 within) {
  vec4 heights = randomSlopes(bits, within.x - vec4(0.0, 1.0, 0.0, 1.0), within.y - vec4(0.0, 0.0, 1.0, 1.0));
  return 0.5 + 0.7071 * mixCorners(heights, quinticFade(vec3(within, 0.0)).xy);
}
