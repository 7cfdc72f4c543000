#include <POISSON_DISC>
#include <heading>
#include <poissonTap>
#include <unpremultiply>

// Bright taps are multiplied towards `tint`, so that highlights do not burn holes in the blur.
vec4 poissonBlur(sampler2D source, vec2 uv, vec2 radius, float angle, vec3 tint, float tintAmount) {
  vec2 size = vec2(textureSize(source, 0));
  vec2 center = uv * size;
  vec2 first = heading(angle);
  vec2 reach = radius * size;
  mat2 spread = mat2(first * reach, vec2(-first.y, first.x) * reach);
  vec3 tame = tintAmount * (tint - 1.0);
  // Written out, because drivers that keep the loop copy the table for every pixel.
  vec4 sum = poissonTap(source, center, spread, tame, POISSON_DISC[0]);
  sum += poissonTap(source, center, spread, tame, POISSON_DISC[1]);
  sum += poissonTap(source, center, spread, tame, POISSON_DISC[2]);
  sum += poissonTap(source, center, spread, tame, POISSON_DISC[3]);
  sum += poissonTap(source, center, spread, tame, POISSON_DISC[4]);
  sum += poissonTap(source, center, spread, tame, POISSON_DISC[5]);
  sum += poissonTap(source, center, spread, tame, POISSON_DISC[6]);
  sum += poissonTap(source, center, spread, tame, POISSON_DISC[7]);
  sum += poissonTap(source, center, spread, tame, POISSON_DISC[8]);
  sum += poissonTap(source, center, spread, tame, POISSON_DISC[9]);
  sum += poissonTap(source, center, spread, tame, POISSON_DISC[10]);
  sum += poissonTap(source, center, spread, tame, POISSON_DISC[11]);
  sum += poissonTap(source, center, spread, tame, POISSON_DISC[12]);
  sum += poissonTap(source, center, spread, tame, POISSON_DISC[13]);
  sum += poissonTap(source, center, spread, tame, POISSON_DISC[14]);
  sum += poissonTap(source, center, spread, tame, POISSON_DISC[15]);
  return unpremultiply(sum);
}
